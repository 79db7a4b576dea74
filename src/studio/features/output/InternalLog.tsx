import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { edit } from '../../store/edit';
import { useView } from '../../store/view';
import { PaneTools } from '../../ui/PaneTools';
import { MessageList } from '../shared/MessageList';

export default function InternalLog(): ReactNode {
  const messages = useView((view) => view.internalLog);
  const isDebugging = useView((view) => view.debug);
  const toggle = (): void =>
    void edit({ kind: 'setRepositoryAttribute', name: 'debug', value: isDebugging ? null : 'true' });
  return (
    <div className="scroll internal-log" tabIndex={0}>
      <PaneTools>
        <Button className="tool push" onPress={toggle}>
          {isDebugging ? 'Remove' : 'Set'} debug=&quot;true&quot;
        </Button>
      </PaneTools>
      {messages.length === 0 ? (
        <p className="empty">
          log4net has nothing to report. With debug=&quot;true&quot; it lists each step of loading.
        </p>
      ) : (
        <MessageList messages={messages} />
      )}
    </div>
  );
}
