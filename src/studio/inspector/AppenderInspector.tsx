import type { ReactNode } from 'react';
import type { Inspection } from '../../analysis/form-model';
import { edit } from '../state/edit';
import { useView } from '../state/view';
import { Check } from '../ui/controls';
import { MenuButton } from '../ui/MenuButton';
import { PaneTools } from '../ui/PaneTools';
import { ObjectFields, typeActions } from './ObjectFields';
import { Attachments, RemoveButton, Section, setAttached } from './parts';

export function AppenderInspector({ appender }: { appender: Extract<Inspection, { kind: 'appender' }> }): ReactNode {
  const { id, form, loggers, targets } = appender;
  const types = useView((view) => view.appenderTypes);
  return (
    <>
      <PaneTools>
        <h3 className="clipped">{id.appender || '(no name)'}</h3>
        <MenuButton
          className="tool"
          label={`Type: ${form.label}`}
          items={typeActions(types, (type) => edit({ kind: 'changeType', object: form.path, type }))}
        >
          {form.label}
        </MenuButton>
        <RemoveButton label="Remove appender" intent={{ kind: 'removeAppender', id }} />
      </PaneTools>
      <ObjectFields form={form} />
      {targets && (
        <Section title="Forwards to">
          <Attachments owner={id} choices={targets} />
        </Section>
      )}
      <Section title="Attached to">
        {loggers.map(({ name, attached }) => (
          <Check
            key={JSON.stringify(name)}
            isChecked={attached}
            onCommit={(wanted) => setAttached({ logger: name }, id.appender, wanted)}
          >
            {name ?? 'root'}
          </Check>
        ))}
      </Section>
    </>
  );
}
