import { useState, type ReactNode } from 'react';
import { tryEdit } from '../../store/edit';
import { select } from '../../store/selection';
import { allLoggers, freeAppenderName } from '../../store/subjects';
import { useView } from '../../store/view';
import { Field } from '../../ui/Field';
import { FormDialog } from '../../ui/FormDialog';
import type { Refused } from '../../ui/refused';

const FOREIGN = { name: '', label: 'From another library', help: 'Any other type, by its name. Kept, not simulated.' };

/** Turns a type name such as "Shop.QueueAppender, Shop" into "Queue". */
function shortNameOf(typeName: string): string {
  const withoutAssembly = typeName.replace(/,.*/, '');
  return withoutAssembly.replace(/^.*\.|(?<=\w)Appender$/g, '');
}

export default function AddAppender({ onClose }: { onClose: () => void }): ReactNode {
  const { appenderTypes, appenders, root, subject } = useView((view) => view);
  const loggers = allLoggers(root).map(({ name }) => name);
  const [type, setType] = useState(appenderTypes[0]?.name ?? '');
  const [search, setSearch] = useState('');
  const [foreignType, setForeignType] = useState('');
  const [typedName, setTypedName] = useState('');
  const [owner, setOwner] = useState(loggers.indexOf('logger' in subject ? subject.logger : null));

  const found = [...appenderTypes, FOREIGN].filter(({ name, label, help }) =>
    `${name} ${label} ${help}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const chosen = found.find(({ name }) => name === type) ?? found[0];
  const typeName = chosen === FOREIGN ? foreignType.trim() : chosen?.name;
  const suggestion = freeAppenderName(shortNameOf(typeName ?? ''), appenders);
  const submit = async (): Promise<Refused | undefined> => {
    if (!typeName) return chosen ? 'Name the type and its assembly.' : 'Pick a type.';
    const name = typedName.trim() || suggestion;
    const logger = loggers[owner];
    const attachTo = logger === undefined ? undefined : { logger };
    const onDone = (): void => select({ appender: name, nth: 0 });
    return tryEdit({ kind: 'addAppender', name, type: typeName, attachTo }, { onDone });
  };

  return (
    <FormDialog title="Add an appender" action="Add" onSubmit={submit} onClose={onClose}>
      <input
        className="input"
        type="search"
        aria-label="Search the types"
        placeholder="Search the types"
        autoFocus
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <div className="type-list" role="radiogroup" aria-label="Type">
        {found.map(({ name, label, help }) => (
          <label key={name} className="check">
            <input type="radio" name="type" checked={name === chosen?.name} onChange={() => setType(name)} />
            <span>
              <b>{label}</b> <span className="hint">{help}</span>
            </span>
          </label>
        ))}
        {found.length === 0 && <p className="empty">No type matches.</p>}
      </div>
      {chosen === FOREIGN && (
        <Field label="Type name">
          {(control) => (
            <input
              {...control}
              className="input code"
              placeholder="Namespace.Class, Assembly"
              spellCheck={false}
              value={foreignType}
              onChange={(event) => setForeignType(event.target.value)}
            />
          )}
        </Field>
      )}
      <Field label="Name">
        {(control) => (
          <input
            {...control}
            className="input"
            autoComplete="off"
            placeholder={suggestion}
            value={typedName}
            onChange={(event) => setTypedName(event.target.value)}
          />
        )}
      </Field>
      <Field label="Attach to">
        {(control) => (
          <select
            {...control}
            className="input"
            value={owner}
            onChange={(event) => setOwner(Number(event.target.value))}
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
    </FormDialog>
  );
}
