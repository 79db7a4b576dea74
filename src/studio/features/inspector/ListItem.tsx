import { ArrowDown, ArrowUp, ChevronDown, ChevronRight, GripVertical } from 'lucide-react';
import { useState, type DragEvent, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { ObjectForm } from '../../../views/forms/form-model';
import { PhraseText } from '../../ui/marks';
import { ProblemMark } from '../shared/ProblemMark';
import { RemoveButton } from './form-parts';

const DECISIONS = { accept: 'accepted it', deny: 'denied it', neutral: undefined };
const STEPS = new Map([
  ['ArrowUp', -1],
  ['ArrowDown', 1],
]);

interface ListItemProps {
  item: ObjectForm;
  /** Screen readers call the item by this name, such as "filter 2". */
  name: string;
  index: number;
  count: number;
  /** The item of this list that is being dragged. */
  dragged: number | undefined;
  onDrag: (index: number | undefined) => void;
  onMove: (from: number, to: number) => void;
  onToggle: () => void;
  /** The item's form is passed only while the item is open. */
  children: ReactNode;
}

export function ListItem(props: ListItemProps): ReactNode {
  const { item, name, index, count, dragged, onDrag, onMove, onToggle, children } = props;
  const [isOver, setOver] = useState(false);
  const decision = item.decision && DECISIONS[item.decision];
  const Chevron = children ? ChevronDown : ChevronRight;
  const offer = (event: DragEvent): void => {
    if (dragged === undefined || dragged === index) return;
    event.preventDefault();
    setOver(true);
  };
  const drop = (): void => {
    setOver(false);
    if (dragged !== undefined) onMove(dragged, index);
  };
  const moveByKey = (event: KeyboardEvent): void => {
    const step = STEPS.get(event.key);
    if (!step) return;
    event.preventDefault();
    onMove(index, index + step);
  };
  const mover = (to: number, label: string, icon: ReactNode): ReactNode => (
    <Button
      className="icon-button"
      aria-label={label}
      isDisabled={to < 0 || to >= count}
      onPress={() => onMove(index, to)}
    >
      {icon}
    </Button>
  );
  return (
    <li
      className="list-item"
      data-decision={item.decision}
      data-drop={isOver && dragged !== undefined ? (dragged < index ? 'after' : 'before') : undefined}
      onDragOver={offer}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
    >
      <div
        className="list-item-row"
        draggable
        onDragStart={({ dataTransfer }) => {
          dataTransfer.setData('application/x-log4net-item', name);
          onDrag(index);
        }}
        onDragEnd={() => onDrag(undefined)}
      >
        <span
          className="grip"
          role="button"
          tabIndex={0}
          aria-label={`Reorder ${name}`}
          title="Drag, or press the up and down arrows"
          onKeyDown={moveByKey}
        >
          <GripVertical size={13} />
        </span>
        <button type="button" className="list-item-head" aria-expanded={Boolean(children)} onClick={onToggle}>
          <span className="list-item-summary">
            <PhraseText phrase={item.summary} />
          </span>
          {!children && <ProblemMark range={item.range} />}
          {decision && (
            <span className="count" title="This filter decided the selected event">
              {decision}
            </span>
          )}
          <Chevron size={13} />
        </button>
      </div>
      {children && (
        <div className="list-item-body">
          <div className="list-item-tools">
            <span className="hint clipped">{item.label}</span>
            {mover(index - 1, 'Move up', <ArrowUp size={14} />)}
            {mover(index + 1, 'Move down', <ArrowDown size={14} />)}
            <RemoveButton label={`Remove ${name}`} intent={{ kind: 'removeObject', object: item.path }} />
          </div>
          {children}
        </div>
      )}
    </li>
  );
}
