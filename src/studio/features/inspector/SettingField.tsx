import { SetByTransform } from './EnvironmentNotes';
import type { ReactNode } from 'react';
import type { ObjectPath } from '../../../editing/intent';
import type { Field } from '../../../views/forms/form-model';
import type { UndoGroup } from '../../store/document';
import { tryEdit } from '../../store/edit';
import { Check, ChoiceField, TextField } from '../../ui/controls';
import { PhraseText } from '../../ui/marks';
import type { Commit } from '../../ui/use-draft';
import { FlagsField } from './FlagsField';
import { ProblemNotes } from './ProblemNotes';
import { SizeField } from './SizeField';
import { PatternField } from './pattern/PatternField';

/** Picks the control for a field. Committing empty text unsets it. */
export function FieldControl({ field, onCommit }: { field: Field; onCommit: Commit<string> }): ReactNode {
  const { label, help, control } = field;
  const note = field.note && <PhraseText phrase={field.note} />;
  const shared = { label, help, note, onCommit, value: field.value ?? '' };
  const unset = `${field.default ?? 'None'} (default)`;
  switch (control.kind) {
    case 'choice':
      return <ChoiceField {...shared} options={control.options} unset={unset} />;
    case 'flags':
      return <FlagsField {...shared} members={control.members} bits={control.bits} unset={unset} />;
    case 'size':
      return <SizeField {...shared} fallback={field.default ?? ''} />;
    case 'pattern':
      return <PatternField {...shared} control={control} placeholder={field.default} />;
    case 'text': {
      const { style, suggestions, unit } = control;
      return <TextField {...shared} look={style} suggestions={suggestions} unit={unit} placeholder={field.default} />;
    }
  }
}

interface SettingFieldProps {
  object: ObjectPath;
  field: Field;
  showsAll: boolean;
}

export function SettingField({ object, field, showsAll }: SettingFieldProps): ReactNode {
  const { name: setting, control, patternString } = field;
  // A pattern is committed at each key, so those edits are grouped into one undo step.
  const group: UndoGroup | undefined =
    control.kind === 'pattern' ? `field ${JSON.stringify([object, setting])}` : undefined;
  // An emptied PatternString keeps its element, or its editor would go while it is being retyped.
  const commit: Commit<string> = (text) =>
    tryEdit({ kind: 'setValue', object, setting, value: text || (patternString?.isOn ? '' : null) }, { group });
  const turn: Commit<boolean> = (isOn) =>
    tryEdit({ kind: 'setValue', object, setting, value: field.value ?? '', patternString: isOn });
  return (
    <>
      <FieldControl field={field} onCommit={commit} />
      <SetByTransform range={field.range} />
      {patternString && (patternString.isOn || patternString.isUsual || showsAll) && (
        <div className="hint">
          <Check isChecked={patternString.isOn} onCommit={turn}>
            Expand <code>%date</code>, <code>%env</code>… (PatternString)
          </Check>
        </div>
      )}
      <ProblemNotes range={field.range} />
    </>
  );
}
