import type { ReactNode } from 'react';
import { Field, type FieldProps } from './Field';

interface PickerProps<Value extends string> extends FieldProps {
  options: Record<Value, string>;
  value: Value;
  onPick: (value: Value) => void;
}

/** Picks one of a fixed set. Unlike a ChoiceField, it is never unset and never refused. */
export function Picker<Value extends string>({ options, value, onPick, ...field }: PickerProps<Value>): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} className="input" value={value} onChange={(event) => onPick(event.target.value as Value)}>
          {Object.entries<string>(options).map(([key, text]) => (
            <option key={key} value={key}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
