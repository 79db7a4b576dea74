import type { ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { FormDialog } from '../../ui/FormDialog';
import type { DialogProps } from '../../ui/dialog-props';

interface MalformedProps extends DialogProps {
  verb: string;
  line?: number;
  write: () => Promise<void>;
}

export default function MalformedDialog({ verb, line, write, onClose }: MalformedProps): ReactNode {
  const name = useDocument((state) => state.name);
  const goOn = (): Promise<undefined> => {
    // This is not awaited, so that the dialog closes before a save asks a question of its own.
    void write();
    return Promise.resolve(undefined);
  };
  return (
    <FormDialog title="The XML is not well formed" action={`${verb} anyway`} onSubmit={goOn} onClose={onClose}>
      <p>
        {name} has a mistake{line !== undefined && ` on line ${line}`}, so log4net cannot read any of it. If it is an
        App.config or Web.config, the application will not start.
      </p>
      <p className="hint">Your changes stay in this workspace if you cancel.</p>
    </FormDialog>
  );
}
