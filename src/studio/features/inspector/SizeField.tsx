import type { ReactNode } from 'react';
import { Field, type FieldProps } from '../../ui/Field';
import { useTextDraft, type Commit } from '../../ui/use-draft';

const UNITS = ['', 'KB', 'MB', 'GB'];

/** Splits a size such as 10MB. Any other text, such as a variable, becomes the amount as it is. */
function split(size: string): { amount: string; unit: string } {
  const [, amount = size, unit = ''] = /^\s*(\d+)\s*([KMG]B)\s*$/i.exec(size) ?? [];
  return { amount, unit: unit.toUpperCase() };
}

interface SizeFieldProps extends FieldProps {
  value: string;
  fallback: string;
  onCommit: Commit<string>;
}

export function SizeField({ value, fallback, onCommit, ...field }: SizeFieldProps): ReactNode {
  const { amount, unit } = split(value || fallback);
  const withUnit = (text: string, chosen: string): string => (/^[\d.,]+$/.test(text) ? text + chosen : text);
  const commit: Commit<string> = (text) => onCommit(withUnit(text.trim(), unit));
  const { input, refusal, force, send } = useTextDraft(value && amount, commit, 'line');
  const changeUnit = (chosen: string): void => {
    const text = input.value || amount;
    send(text, () => onCommit(withUnit(text, chosen)));
  };
  return (
    <Field {...field} problem={refusal} onForce={force}>
      {(control) => (
        <span className="with-unit size">
          <input {...control} {...input} className="input" autoComplete="off" placeholder={split(fallback).amount} />
          <select
            className="input"
            aria-label={`Unit of ${field.label}`}
            data-unset={value === '' || undefined}
            value={unit}
            onChange={({ target }) => changeUnit(target.value)}
          >
            {UNITS.map((choice) => (
              <option key={choice} value={choice}>
                {choice || 'bytes'}
              </option>
            ))}
          </select>
        </span>
      )}
    </Field>
  );
}
