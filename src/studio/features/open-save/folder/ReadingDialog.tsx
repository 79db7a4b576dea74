import type { ReactNode } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { count } from '../../../../text/phrase';
import { useFolder } from '../../../store/folder';
import type { DialogProps } from '../../../ui/dialog-props';
import './folder.css';

export function ReadingDialog({ onCancel, onClose }: DialogProps & { onCancel: () => void }): ReactNode {
  const progress = useFolder((folder) => folder.progress);
  if (!progress) return null;
  const { name, done, total } = progress;
  const cancel = (): void => {
    onCancel();
    onClose();
  };
  return (
    <ModalOverlay className="modal-overlay" isOpen onOpenChange={cancel}>
      <Modal className="modal">
        <Dialog className="sheet folder-reading">
          <Heading slot="title">Reading {name}</Heading>
          <progress aria-label="Files read" value={total ? done : undefined} max={total} />
          <p>{total ? `${done.toLocaleString('en')} of ${count(total, 'file')}` : 'Looking for projects…'}</p>
          <p className="hint">It is read in your browser. Nothing is uploaded, built or run.</p>
          <div className="sheet-buttons">
            <Button className="button" onPress={cancel}>
              Cancel
            </Button>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
