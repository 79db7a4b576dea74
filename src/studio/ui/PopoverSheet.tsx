import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Dialog, Heading, Popover, type PopoverProps } from 'react-aria-components';

interface PopoverSheetProps {
  title: string;
  placement: PopoverProps['placement'];
  children: ReactNode;
}

/** A form whose changes apply at once, for a DialogTrigger. */
export function PopoverSheet({ title, placement, children }: PopoverSheetProps): ReactNode {
  return (
    <Popover className="popover wide" placement={placement} offset={6}>
      <Dialog className="sheet">
        <div className="section-head">
          <Heading slot="title">{title}</Heading>
          <Button slot="close" className="icon-button" aria-label="Close">
            <X size={15} />
          </Button>
        </div>
        {children}
      </Dialog>
    </Popover>
  );
}
