import { useId, type ReactNode } from 'react';

interface SegmentsProps<Value extends string> {
  label: string;
  options: Record<Value, ReactNode>;
  value: Value;
  onChange: (value: Value) => void;
}

/** Draws a row of buttons, of which one is chosen. */
export function Segments<Value extends string>({ label, options, value, onChange }: SegmentsProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {Object.entries<ReactNode>(options).map(([key, content]) => (
        <label key={key} data-selected={key === value || undefined}>
          <input
            className="visually-hidden"
            type="radio"
            name={name}
            checked={key === value}
            onChange={() => onChange(key as Value)}
          />
          {content}
        </label>
      ))}
    </div>
  );
}
