import { memo, type ReactNode } from 'react';
import type { Inspection } from '../../../views/forms/form-model';
import { edit } from '../../store/edit';
import { useView } from '../../store/view';
import { MenuButton } from '../../ui/MenuButton';
import { PaneTools } from '../../ui/PaneTools';
import { Check } from '../../ui/controls';
import { useFirstRows } from '../../ui/use-first-rows';
import { usePrompt } from '../../ui/use-prompt';
import { appenderRenaming, duplicateAppender } from '../shared/subject-actions';
import { Attachments, CHECKS_AT_A_TIME, setAttached } from './Attachments';
import { ObjectFields } from './ObjectFields';
import { ActionsMenu, Section } from './form-parts';
import { typeActions } from './type-actions';

interface AppenderInspectorProps {
  appender: Extract<Inspection, { kind: 'appender' }>;
  tools: ReactNode;
}

interface AttachedToProps extends Pick<AppenderInspectorProps['appender'], 'loggers'> {
  appender: string;
}

/** It is memoized because there may be hundreds of loggers, and most edits change none of them. */
const AttachedTo = memo(function AttachedTo({ appender, loggers }: AttachedToProps): ReactNode {
  const [shown, note] = useFirstRows(loggers, CHECKS_AT_A_TIME, 'loggers', ({ attached }) => attached);
  return (
    <>
      {shown.map(({ name, attached }) => (
        <Check
          key={JSON.stringify(name)}
          isChecked={attached}
          onCommit={(wanted) => setAttached({ logger: name }, appender, wanted)}
        >
          {name ?? 'root'}
        </Check>
      ))}
      {note}
    </>
  );
});

export function AppenderInspector({ appender, tools }: AppenderInspectorProps): ReactNode {
  const { id, form, loggers, targets } = appender;
  const types = useView((view) => view.appenderTypes);
  const cards = useView((view) => view.appenders);
  const [dialog, ask] = usePrompt();
  const actions = [
    { label: 'Rename…', run: () => ask(appenderRenaming(id)) },
    { label: 'Duplicate', run: () => duplicateAppender(id, cards) },
    { label: 'Delete', help: 'With its references', run: () => edit({ kind: 'removeAppender', id }) },
  ];
  return (
    <>
      <PaneTools>
        <h3 className="clipped">{id.appender || '(no name)'}</h3>
        <MenuButton
          className="tool"
          label={`Type: ${form.label}`}
          items={typeActions(types, ask, (type) => ({ kind: 'changeType', object: form.path, type }))}
        >
          {form.label}
        </MenuButton>
        {tools}
        <ActionsMenu label="Appender actions" items={actions} />
      </PaneTools>
      {dialog}
      {targets && (
        <Section title="Forwards to" help="These get the events that pass its threshold and its filters.">
          <Attachments owner={id} choices={targets} />
        </Section>
      )}
      <ObjectFields form={form} />
      <Section title="Attached to">
        <AttachedTo appender={id.appender} loggers={loggers} />
      </Section>
    </>
  );
}
