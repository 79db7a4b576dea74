import type { ReactNode } from 'react';
import { isRecorded, knownVersions, majorOf, versionOf, type Major, type Release } from '../../../catalog/releases';
import { caveatsOf, type Target } from '../../../catalog/target';
import { Segments } from '../../ui/Segments';
import './release-chooser.css';

const MAJOR_LABELS: Record<Major, string> = { '2': '2.x', '3': '3.x' };

/** Chooses the major version, and beside it the exact release. The recorded releases come first, the newest on top. */
export function ReleaseChooser({ value, onChange }: { value: Release; onChange(release: Release): void }): ReactNode {
  const major = majorOf(value);
  const version = versionOf(value);
  const offered = [...new Set([...knownVersions(), version])].filter((one) => majorOf(one) === major).reverse();
  const options = (areRecorded: boolean): ReactNode =>
    offered.filter((one) => isRecorded(one) === areRecorded).map((one) => <option key={one}>{one}</option>);
  return (
    <div className="release-chooser">
      <Segments label="log4net" options={MAJOR_LABELS} value={major} onChange={onChange} />
      <select
        className="input"
        aria-label="Exact release"
        value={version}
        onChange={(event) => onChange(event.target.value as Release)}
      >
        <optgroup label="Recorded">{options(true)}</optgroup>
        <optgroup label="Not recorded">{options(false)}</optgroup>
      </select>
    </div>
  );
}

/** Says so when the chosen build was not recorded. */
export function ReleaseCaveats({ target }: { target: Target }): ReactNode {
  const text = caveatsOf(target).join(' ');
  return (
    <p className="release-caveats" aria-live="polite">
      {text}
    </p>
  );
}
