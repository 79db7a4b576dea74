import type { ReactNode } from 'react';
import { Radio, RadioGroup } from 'react-aria-components';

interface SegmentsProps<Value extends string> {
  label: string;
  options: Record<Value, ReactNode>;
  value: Value;
  onChange: (value: Value) => void;
}

/** Draws a row of buttons, of which one is chosen. */
export function Segments<Value extends string>({ label, options, value, onChange }: SegmentsProps<Value>): ReactNode {
  return (
    <RadioGroup
      className="segments"
      aria-label={label}
      orientation="horizontal"
      value={value}
      onChange={(chosen) => onChange(chosen as Value)}
    >
      {Object.entries<ReactNode>(options).map(([key, content]) => (
        <Radio key={key} value={key}>
          {content}
        </Radio>
      ))}
    </RadioGroup>
  );
}
