import { SetByTransform } from './EnvironmentNotes';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Intent, ObjectPath } from '../../../editing/intent';
import type { ObjectForm, Pair } from '../../../views/forms/form-model';
import { tryEdit } from '../../store/edit';
import { Refusal } from '../../ui/Field';
import { useTextDraft } from '../../ui/use-draft';
import { usePrompt } from '../../ui/use-prompt';
import { ProblemNotes } from './ProblemNotes';
import { RemoveButton, Section } from './form-parts';

function PairRow({ object, pair }: { object: ObjectPath; pair: Pair }): ReactNode {
  const { name: setting, index } = pair;
  const setTo = (value: string | null): Intent => ({ kind: 'setValue', object, setting, index, value });
  const name = useTextDraft(setting, (to) => tryEdit({ kind: 'renameSetting', object, setting, to }), 'line');
  const value = useTextDraft(pair.value, (text) => tryEdit(setTo(text)), 'line');
  return (
    <>
      <div className="pair">
        <input {...name.input} className="input code" aria-label={`Name of ${setting}`} spellCheck={false} />
        <input {...value.input} className="input code" aria-label={setting} spellCheck={false} />
        <RemoveButton label={`Remove ${setting}`} intent={setTo(null)} />
      </div>
      <Refusal reason={name.refusal} onForce={name.force} />
      <Refusal reason={value.refusal} onForce={value.force} />
      <SetByTransform range={pair.range} />
      <ProblemNotes range={pair.range} />
    </>
  );
}

/** Edits settings that the catalog does not know, as plain names and values. */
export function PairFields({ form: { path: object, pairs, isForeign } }: { form: ObjectForm }): ReactNode {
  const [dialog, ask] = usePrompt();
  const add = (): void =>
    ask({
      title: 'Add a setting',
      action: 'Add',
      questions: [
        { label: 'Name', note: 'A property of the type.' },
        { label: 'Value' },
        {
          label: 'Or a type',
          placeholder: 'Namespace.Class, Assembly',
          note: 'For a nested object with settings of its own.',
        },
      ],
      onSubmit: async ([setting = '', value = '', type]) => {
        if (type && value) return 'Give a value or a type, not both.';
        return tryEdit(
          type
            ? { kind: 'addObject', object, setting, type }
            : { kind: 'setValue', object, setting, value, index: Infinity },
        );
      },
    });
  const button = isForeign && (
    <Button className="link" aria-label="Add setting" onPress={add}>
      <Plus size={13} /> Add
    </Button>
  );
  return (
    <Section title={isForeign ? 'Its own settings' : 'Unknown settings'} tools={button}>
      {pairs.map((pair, place) => (
        <PairRow key={place} object={object} pair={pair} />
      ))}
      {pairs.length === 0 && <p className="placeholder">None. Its library’s manual has their names.</p>}
      {dialog}
    </Section>
  );
}
