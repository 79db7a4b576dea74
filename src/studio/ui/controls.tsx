import { useId, type ReactNode } from 'react';
import { Field, Refusal, type FieldProps } from './Field';
import { usePending, useTextDraft, type Commit } from './use-draft';

interface TextFieldProps extends FieldProps {
  value: string;
  onCommit: Commit<string>;
  placeholder?: string;
  look?: 'plain' | 'code' | 'secret' | 'multiline';
  suggestions?: readonly string[];
  unit?: string;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { value, onCommit, placeholder, look = 'plain', suggestions = [], unit, ...field } = props;
  const { input, refusal, force } = useTextDraft(value, onCommit, look === 'multiline' ? look : 'line');
  const listId = useId();
  const shared = { ...input, placeholder, spellCheck: false, className: look === 'plain' ? 'input' : 'input code' };
  return (
    <Field isStacked={look === 'multiline'} {...field} problem={refusal ?? field.problem} onForce={force}>
      {(control) =>
        look === 'multiline' ? (
          <textarea {...control} {...shared} rows={2} />
        ) : (
          <span className="with-unit">
            <input
              {...control}
              {...shared}
              data-secret={look === 'secret' || undefined}
              autoComplete="off"
              list={suggestions.length > 0 ? listId : undefined}
            />
            {unit && <span className="hint">{unit}</span>}
            {suggestions.length > 0 && <Suggestions id={listId} options={suggestions} />}
          </span>
        )
      }
    </Field>
  );
}

interface SuggestionsProps {
  id: string;
  options: readonly string[];
  /** What the list shows beside an option. */
  notes?: Pick<ReadonlyMap<string, string>, 'get'>;
}

export function Suggestions({ id, options, notes }: SuggestionsProps): ReactNode {
  return (
    <datalist id={id}>
      {options.map((option) => (
        <option key={option} value={option} label={notes?.get(option)} />
      ))}
    </datalist>
  );
}

interface ChoiceFieldProps extends FieldProps {
  /** The value is empty when the setting is not set. */
  value: string;
  onCommit: Commit<string>;
  options: readonly (string | { value: string; label: string })[];
  /** The first option, which unsets the setting, has this label. */
  unset: string;
}

/** A value that is none of the options is listed as it is written. */
export function ChoiceField({ value, onCommit, options, unset, ...field }: ChoiceFieldProps): ReactNode {
  const { shown, refusal, force, send } = usePending(value, onCommit);
  const choices = options.map((option) => (typeof option === 'string' ? { value: option, label: option } : option));
  const known = choices.find((choice) => choice.value.toLowerCase() === shown.toLowerCase());
  return (
    <Field {...field} problem={refusal ?? field.problem} onForce={force}>
      {(control) => (
        <select
          {...control}
          className="input"
          data-unset={shown === '' || undefined}
          value={known?.value ?? shown}
          onChange={(event) => send(event.target.value)}
        >
          <option value="">{unset}</option>
          {!known && shown !== '' && <option>{shown}</option>}
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckProps {
  isChecked: boolean;
  onCommit: Commit<boolean>;
  children: ReactNode;
}

export function Check({ isChecked, onCommit, children }: CheckProps): ReactNode {
  const { shown, refusal, force, send } = usePending(isChecked, onCommit);
  return (
    <>
      <label className="check">
        <input type="checkbox" checked={shown} onChange={(event) => send(event.target.checked)} />
        <span>{children}</span>
      </label>
      <Refusal reason={refusal} onForce={force} />
    </>
  );
}
