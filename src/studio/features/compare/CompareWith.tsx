import { useEnvironmentNames } from '../shared/environments';
import type { ReactNode } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import type { Target } from '../../../catalog/target';
import { Refusal } from '../../ui/Field';
import { Segments } from '../../ui/Segments';
import { ReleaseCaveats, ReleaseChooser } from '../shared/ReleaseChooser';
import { PLATFORM_CHOICES } from '../shared/target-choices';
import {
  compareAgainst,
  compareWithEnvironment,
  compareWithFile,
  compareWithTarget,
  useCompare,
  type Against,
} from './store';

const AGAINST = { opened: 'As it was', file: 'Another file', target: 'Another Runs as' };

export interface CompareWithProps {
  against: Against;
  target: Target;
  /** It is absent when the config has no environments. */
  environment: string | undefined;
}

/** Chooses what the open config is compared with. */
export function CompareWith({ against, target, environment }: CompareWithProps): ReactNode {
  const { file, refusal } = useCompare();
  const names = useEnvironmentNames();
  const options = environment === undefined ? AGAINST : { ...AGAINST, environment: 'Environment' };
  return (
    <div className="compare-choice">
      <Segments
        label="Compare with"
        options={options as Record<Against, string>}
        value={against}
        onChange={compareAgainst}
      />
      {against === 'environment' && (
        <label className="field">
          <span>What changes in</span>
          <select
            className="input"
            value={environment}
            onChange={(event) => compareWithEnvironment(event.target.value)}
          >
            {names.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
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
