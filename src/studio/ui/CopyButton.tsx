import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';

interface CopyButtonProps {
  text: string | undefined;
  className: string;
  children: ReactNode;
}

export function CopyButton({ text, className, children }: CopyButtonProps): ReactNode {
  const [outcome, setOutcome] = useState<{ text?: string; message: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text ?? '');
      setOutcome({ text, message: 'Copied.' });
    } catch {
      setOutcome({ text, message: 'The browser refused. Select the text and copy it.' });
    }
  };
  return (
    <>
      <span className="hint" role="status">
        {outcome?.text === text && outcome?.message}
      </span>
      <Button className={className} isDisabled={text === undefined} onPress={() => void copy()}>
        {children}
      </Button>
    </>
  );
}
