import { useId, useState, type ReactNode } from 'react';
import type { ObjectPath } from '../../../editing/intent';
import { tryEdit } from '../../store/edit';
import { allLoggers } from '../../store/subjects';
import { useView } from '../../store/view';
import { Field } from '../../ui/Field';
import { FormDialog } from '../../ui/FormDialog';
import type { FilterChoice } from './filter-choices';

interface FilterDialogProps {
  owner: ObjectPath;
  choice: FilterChoice;
  onClose: () => void;
}

/** Asks what a new filter is to look for. Nothing is filled in, since any guess would change what is logged. */
export default function FilterDialog({ owner, choice, onClose }: FilterDialogProps): ReactNode {
  const { mode, label: title, help, questions, match } = choice;
  const { levels, root } = useView((view) => view);
  const [answers, setAnswers] = useState(questions.map(() => ''));
  const loggerList = useId();
  const levelNames = [...levels.common, ...levels.other]
    .map(({ name }) => name)
    .filter((name) => name !== 'ALL' && name !== 'OFF');
  return (
    <FormDialog
      title={title}
      action="Add"
      onSubmit={() => tryEdit({ kind: 'addFilter', object: owner, mode, match: match(answers) })}
      onClose={onClose}
    >
      <p className="hint">{help}</p>
      {questions.map(({ label, kind, whenEmpty }, index) => {
        const shared = {
          autoFocus: index === 0,
          value: answers[index],
          onChange: ({ target }: { target: { value: string } }) => setAnswers(answers.with(index, target.value)),
        };
        return (
          <Field key={label} label={label}>
            {(control) =>
              kind === 'level' ? (
                <select {...control} {...shared} className="input">
                  <option value="">{whenEmpty ?? 'Choose a level'}</option>
                  {levelNames.map((name) => (
                    <option key={name}>{name}</option>
                  ))}
                </select>
              ) : (
                <input
                  {...control}
                  {...shared}
                  className="input code"
                  list={kind === 'logger' ? loggerList : undefined}
                  autoComplete="off"
                  spellCheck={false}
                />
              )
            }
          </Field>
        );
      })}
      <datalist id={loggerList}>
        {allLoggers(root).map(({ name }) => name && <option key={name} value={name} />)}
      </datalist>
    </FormDialog>
  );
}
