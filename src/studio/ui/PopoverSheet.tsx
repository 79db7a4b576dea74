import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Dialog, Heading, Popover, type PopoverProps } from 'react-aria-components';
import type { Anchor } from './OverlayButton';

interface PopoverSheetProps extends Anchor {
  title: string;
  placement: PopoverProps['placement'];
  children: ReactNode;
}

/** Draws the form of an OverlayButton. Its changes apply at once. */
export function PopoverSheet({ title, children, onClose, ...popover }: PopoverSheetProps): ReactNode {
  const close = (): void => {
    // A field commits when it loses the focus, but removing it sends no blur event.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    onClose();
  };
  return (
    <Popover {...popover} className="popover wide" offset={6} isOpen onOpenChange={close}>
      <Dialog className="sheet">
        <div className="section-head">
          <Heading slot="title">{title}</Heading>
          <Button className="icon-button" aria-label="Close" onPress={close}>
            <X size={15} />
          </Button>
        </div>
        {children}
      </Dialog>
    </Popover>
  );
}
