import { useRef, type DOMAttributes, type DragEvent } from 'react';
import { edit } from '../../store/edit';
import { useView } from '../../store/view';
import { referenceBetween, type Part, type Reference } from './links';
import { hover, offer } from './spotlight';

/** A type of its own keeps the page from taking the drag for dropped text. */
const PART_DRAG = 'application/x-log4net-part';

/** Returns the board's handlers for dragging a logger onto an appender, or an appender onto a logger or a forwarder. */
export function useDragging(partAt: (target: EventTarget) => Part | undefined): DOMAttributes<HTMLElement> {
  const cards = useView((view) => view.appenders);
  const dragged = useRef<Part>(undefined);
  const referenceAt = ({ target, dataTransfer }: DragEvent): Reference | undefined => {
    const part = dataTransfer.types.includes(PART_DRAG) ? partAt(target) : undefined;
    return dragged.current && part && referenceBetween(dragged.current, part, cards);
  };
  const allowDrop = (event: DragEvent): void => {
    const reference = referenceAt(event);
    offer(reference);
    if (reference) event.preventDefault();
  };
  return {
    onDragStartCapture: ({ target, dataTransfer }) => {
      dragged.current = partAt(target);
      if (dragged.current) dataTransfer.setData(PART_DRAG, JSON.stringify(dragged.current));
      hover(undefined);
    },
    onDragEnter: allowDrop,
    onDragOver: allowDrop,
    onDrop: (event) => {
      const reference = referenceAt(event);
      if (!reference) return;
      event.preventDefault();
      void edit({ kind: 'attach', to: reference.from, appender: reference.to.appender });
    },
    onDragEnd: () => {
      dragged.current = undefined;
      offer(undefined);
    },
  };
}
