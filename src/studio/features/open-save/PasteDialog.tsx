import { useState, type ReactNode } from 'react';
import { FormDialog } from '../../ui/FormDialog';
import { openText } from './open';

export default function PasteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const submit = async (): Promise<string | undefined> => {
    if (text.trim() === '') return 'Paste a config first.';
    await openText(text, 'all');
    return undefined;
  };
  return (
    <FormDialog title="Paste XML" action="Use this XML" onSubmit={submit} onClose={onClose}>
      <textarea
        className="input code"
        aria-label="XML to open"
        placeholder="A snippet such as one appender, a log4net.config, a whole App.config or Web.config, or a share link"
        rows={14}
        autoFocus
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </FormDialog>
  );
}
