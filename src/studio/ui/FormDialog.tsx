import { useState, type ReactNode } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { Refusal } from './Field';
import type { Refused } from './refused';
import { useRefusal } from './use-draft';

interface FormDialogProps {
  title: string;
  action: string;
  /** When it resolves to a refusal, the dialog stays open and shows the reason. */
  onSubmit: () => Promise<Refused | undefined>;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog({ title, action, onSubmit, onClose, children }: FormDialogProps): ReactNode {
  const [objection, setRefused] = useRefusal(onClose);
  const [isBusy, setBusy] = useState(false);
  const submit = async (): Promise<void> => {
    setBusy(true);
    const refusal = await onSubmit().finally(() => setBusy(false));
    if (refusal) return setRefused(refusal);
    // The dialog closes at once, or the page could still be inert a frame later, when the focus is given back.
    flushSync(onClose);
  };
  return (
    <ModalOverlay className="modal-overlay" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="modal">
        <Dialog>
          <form
            className="sheet"
            onChange={() => setRefused(undefined)}
            onSubmit={(event) => {
              event.preventDefault();
              if (!isBusy) void submit();
            }}
          >
            <Heading slot="title">{title}</Heading>
            {children}
            <Refusal reason={objection.refusal} onForce={objection.force} />
            <div className="sheet-buttons">
              <Button className="button" onPress={onClose}>
                Cancel
              </Button>
              <Button className="button primary" type="submit">
                {action}
              </Button>
            </div>
          </form>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
