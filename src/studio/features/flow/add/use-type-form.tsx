import { useState, type ReactNode } from 'react';
import type { TypeOffer } from '../../../../views/forms/additions';
import { tryEdit } from '../../../store/edit';
import { select } from '../../../store/selection';
import { allLoggers, freeAppenderName } from '../../../store/subjects';
import { useView } from '../../../store/view';
import { Field } from '../../../ui/Field';
import type { Refused } from '../../../ui/refused';
import { QuestionField } from './QuestionField';

export const FOREIGN: TypeOffer = {
  id: 'foreign',
  className: '',
  label: 'From another library',
  help: 'Any other type, by its name. It is kept, and not simulated.',
  keywords: 'custom own',
};

/** Turns a type name such as "Shop.QueueAppender, Shop" into "Queue". */
function shortNameOf(typeName: string): string {
  const withoutAssembly = typeName.replace(/,.*/, '');
  return withoutAssembly.replace(/^.*\.|(?<=\w)Appender$/g, '');
}

/** Returns the fields that an appender of a type needs, and the function that adds it. */
export function useTypeForm(type: TypeOffer | undefined): [ReactNode, () => Promise<Refused | undefined>] {
  const { appenders, root, subject } = useView((view) => view);
  const loggers = allLoggers(root).map(({ name }) => name);
  const [foreignType, setForeignType] = useState('');
  const [typedName, setTypedName] = useState('');
  const [owner, setOwner] = useState(loggers.indexOf('logger' in subject ? subject.logger : null));
  const typeName = type === FOREIGN ? foreignType.trim() : (type?.id ?? '');
  const suggestion = freeAppenderName(shortNameOf(typeName), appenders);

  const add = async (): Promise<Refused | undefined> => {
    if (!typeName) return type ? 'Name the type and its assembly.' : 'Choose what to add.';
    const name = typedName.trim() || suggestion;
    const logger = loggers[owner];
    const attachTo = logger === undefined ? undefined : { logger };
    const onDone = (): void => select({ appender: name, nth: 0 });
    return tryEdit({ kind: 'addAppender', name, type: typeName, attachTo }, { onDone });
  };

  const fields = type && (
    <>
      {type === FOREIGN && (
        <QuestionField
          question={{ name: 'type', label: 'Type name', default: '', placeholder: 'Namespace.Class, Assembly' }}
          answer={foreignType}
          onAnswer={setForeignType}
        />
      )}
      <QuestionField
        question={{ name: 'name', label: 'Name', default: suggestion }}
        answer={typedName}
        onAnswer={setTypedName}
      />
      <Field label="Attach to">
        {(control) => (
          <select
            {...control}
            className="input"
            value={owner}
            onChange={({ target }) => setOwner(Number(target.value))}
          >
            {loggers.map((name, index) => (
              <option key={index} value={index}>
                {name ?? 'root'}
              </option>
            ))}
            <option value={-1}>No logger yet</option>
          </select>
        )}
      </Field>
    </>
  );
  return [fields, add];
}
