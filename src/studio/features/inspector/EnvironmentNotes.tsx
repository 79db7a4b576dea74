import type { ReactNode } from 'react';
import type { SubjectChange } from '../../../views/environments/model';
import type { Range } from '../../../xml/range';
import { keyOf } from '../../store/subjects';
import { useView } from '../../store/view';
import { LineLink } from '../shared/LineLink';
import './environment-notes.css';

const MOST_PARTS = 5;

function useChange(): SubjectChange['kind'] | undefined {
  return useView(
    ({ environment, subject }) => environment?.changes.find((one) => keyOf(one.subject) === keyOf(subject))?.kind,
  );
}

/** Says what the chosen environment does to the selected logger or appender. */
export function EnvironmentNote(): ReactNode {
  const environment = useView((view) => view.environment);
  const kind = useChange();
  if (!environment || !kind) return null;
  const { name, changedParts, written } = environment;
  const parts = changedParts.slice(0, MOST_PARTS).join(', ') + (changedParts.length > MOST_PARTS ? ' and more' : '');
  const sentences = {
    added: `${name} adds this, so it is edited in the transform.`,
    replaced: `${name} replaces all of this, so it is edited in the transform.`,
    removed: `${name} removes this from the file.`,
    changed: `${name} ${parts ? `changes ${parts}` : 'sets a part of this again'}. Other edits go to the base file.`,
  };
  return (
    <p className="environment-note" role="note">
      {sentences[kind]} <LineLink place={written[0]?.place} />
    </p>
  );
}

/** Marks a setting whose value comes from a transform, unless the whole subject does. */
export function SetByTransform({ range }: { range: Range | undefined }): ReactNode {
  const place = useView(
    ({ environment }) =>
      range && environment?.written.find((one) => one.range.start < range.end && range.start < one.range.end)?.place,
  );
  return (
    useChange() === 'changed' &&
    place && (
      <p className="hint set-by-transform">
        Set by <LineLink place={place} />
      </p>
    )
  );
}
