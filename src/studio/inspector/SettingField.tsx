import type { ReactNode } from 'react';
import type { Field } from '../../analysis/form-model';
import { ChoiceField, TextField } from '../ui/controls';
import type { Commit } from '../ui/use-draft';
import { PatternField } from './PatternField';

/** Picks the control for a setting. Committing empty text unsets it. */
export function SettingField({ field, onCommit }: { field: Field; onCommit: Commit<string> }): ReactNode {
  const { label, help, problem, control, resolved } = field;
  const note = resolved !== undefined && (
    <>
      Becomes <code>{resolved || '(empty)'}</code>
    </>
  );
  const shared = { label, help, problem, note, onCommit, value: field.value ?? '' };
  switch (control.kind) {
    case 'choice':
      return <ChoiceField {...shared} options={control.options} unset={`${field.default ?? 'None'} (default)`} />;
    case 'pattern':
      return <PatternField {...shared} pieces={control.pieces} placeholder={field.default} />;
    case 'text': {
      const { style, suggestions, unit } = control;
      return <TextField {...shared} look={style} suggestions={suggestions} unit={unit} placeholder={field.default} />;
    }
  }
}
