import './wide-dialog.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import type { DialogProps } from './dialog-props';

export function WideDialog({
  title,
  onClose,
  children,
}: DialogProps & { title: string; children: ReactNode }): ReactNode {
  return (
    <ModalOverlay className="modal-overlay" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="modal wide-dialog">
        <Dialog className="sheet">
          <div className="section-head">
            <Heading slot="title">{title}</Heading>
            <Button className="icon-button" aria-label="Close" onPress={onClose}>
              <X size={15} />
            </Button>
          </div>
          {children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
