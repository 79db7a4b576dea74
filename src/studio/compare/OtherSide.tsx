import type { ReactNode } from 'react';
import { Button, FileTrigger, Radio, RadioGroup } from 'react-aria-components';
import type { Target } from '../../catalog/target';
import { TARGET_CHOICES } from '../runs-as/choices';
import { Refusal } from '../ui/Field';
import { compareAgainst, compareWithFile, useCompare, type Against } from './store';

const AGAINST: Record<Against, string> = { opened: 'As it was', file: 'Another file', target: 'Another Runs as' };

interface SegmentsProps {
  label: string;
  options: Record<string, string>;
  value: string;
  onChange: (value: string) => void;
}

function Segments({ label, options, ...group }: SegmentsProps): ReactNode {
  return (
    <RadioGroup {...group} className="segments" aria-label={label} orientation="horizontal">
      {Object.entries(options).map(([value, text]) => (
        <Radio key={value} value={value}>
          {text}
        </Radio>
      ))}
    </RadioGroup>
  );
}

/** Chooses what the open config is compared with. */
export function OtherSide({ target }: { target: Target }): ReactNode {
  const { against, file, refusal } = useCompare();
  return (
    <div className="compare-choice">
      <Segments
        label="Compare with"
        options={AGAINST}
        value={against}
        onChange={(value) => compareAgainst(value as Against)}
      />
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
          {TARGET_CHOICES.map(([name, label, options]) => (
            <Segments
              key={name}
              label={label}
              options={options}
              value={target[name]}
              onChange={(value) => useCompare.setState({ target: { ...target, [name]: value } })}
            />
          ))}
        </div>
      )}
      <Refusal reason={refusal} />
    </div>
  );
}
