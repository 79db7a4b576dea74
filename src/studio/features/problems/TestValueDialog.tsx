import { useState, type ReactNode } from 'react';
import type { HostLookup } from '../../../config/model';
import { currentScenario, setHost } from '../../store/scenario';
import { Field } from '../../ui/Field';
import { FormDialog } from '../../ui/FormDialog';

const SOURCES = {
  env: { table: 'env', label: 'Environment variable' },
  property: { table: 'properties', label: 'Global property' },
  appSetting: { table: 'appSettings', label: 'appSettings entry' },
  token: { table: 'tokens', label: 'Deployment token' },
} as const;

interface TestValueProps {
  lookup: HostLookup;
  onUse: () => void;
  onClose: () => void;
}

export default function TestValueDialog({ lookup, onUse, onClose }: TestValueProps): ReactNode {
  const [value, setValue] = useState('');
  const { table, label } = SOURCES[lookup.source];
  const submit = (): Promise<string | undefined> => {
    onUse();
    return setHost(table, { ...currentScenario().host?.[table], [lookup.name]: value });
  };
  return (
    <FormDialog title="Give a test value" action="Use it" onSubmit={submit} onClose={onClose}>
      <Field label={`${label} ${lookup.name}`} note="It is kept under Runs as, and not in the config." isStacked>
        {(control) => (
          <input
            {...control}
            className="input code"
            autoFocus
            autoComplete="off"
            spellCheck={false}
            value={value}
            onChange={(event) => setValue(event.target.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
