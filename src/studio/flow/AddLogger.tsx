import { useState, type ReactNode } from 'react';
import { tryEdit } from '../state/edit';
import { select } from '../state/selection';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';

export default function AddLogger({ onClose }: { onClose: () => void }): ReactNode {
  const [name, setName] = useState('');
  const submit = async (): Promise<string | undefined> => {
    const reason = await tryEdit({ kind: 'addLogger', name: name.trim() });
    if (!reason) select({ logger: name.trim() });
    return reason;
  };
  return (
    <FormDialog title="Add a logger" action="Add" onSubmit={submit} onClose={onClose}>
      <Field label="Name" note="A namespace or a class. Dots make the hierarchy, and letter case counts.">
        {(control) => (
          <input
            {...control}
            className="input code"
            placeholder="Shop.Orders"
            autoFocus
            autoComplete="off"
            spellCheck={false}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
