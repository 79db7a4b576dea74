import type { ReactNode } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import type { Target } from '../../../catalog/target';
import { Refusal } from '../../ui/Field';
import { Segments } from '../../ui/Segments';
import { ReleaseCaveats, ReleaseChooser } from '../shared/ReleaseChooser';
import { PLATFORM_CHOICES } from '../shared/target-choices';
import { compareAgainst, compareWithFile, compareWithTarget, useCompare, type Against } from './store';

const AGAINST: Record<Against, string> = { opened: 'As it was', file: 'Another file', target: 'Another Runs as' };

/** Chooses what the open config is compared with. */
export function CompareWith({ target }: { target: Target }): ReactNode {
  const { against, file, refusal } = useCompare();
  return (
    <div className="compare-choice">
      <Segments label="Compare with" options={AGAINST} value={against} onChange={compareAgainst} />
      {against === 'file' && (
        <div className="compare-row">
          <FileTrigger onSelect={(files) => void compareWithFile(files?.[0])}>
            <Button className="button">{file ? 'Choose another…' : 'Choose a file…'}</Button>
          </FileTrigger>
          <span className="hint">or drop one here. Your work stays as it is.</span>
        </div>
      )}
      {against === 'target' && (
        <div className="compare-row">
          <ReleaseChooser value={target.log4net} onChange={(log4net) => compareWithTarget({ ...target, log4net })} />
          {PLATFORM_CHOICES.map(([name, label, options]) => (
            <Segments
              key={name}
              label={label}
              options={options}
              value={target[name]}
              onChange={(value) => compareWithTarget({ ...target, [name]: value })}
            />
          ))}
        </div>
      )}
      {against === 'target' && <ReleaseCaveats target={target} />}
      <Refusal reason={refusal} />
    </div>
  );
}
