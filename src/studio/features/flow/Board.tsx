import {
  lazy,
  Suspense,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { select } from '../../store/selection';
import { allLoggers, keyOf } from '../../store/subjects';
import { useView } from '../../store/view';
import { usePrompt } from '../../ui/use-prompt';
import type { MenuRequest } from './ContextMenu';
import { Wires } from './Wires';
import { withActions } from './lazy-actions';
import { linksOf, type Part } from './links';
import { hover, selectWire, useChoice, useLighting, useSpotlight } from './spotlight';
import { zoomOf } from './use-boxes';
import { useDragging } from './use-dragging';
import { useKeptFocus } from './use-kept-focus';

const ContextMenu = lazy(() => import('./ContextMenu'));

const closest = (target: EventTarget, selector: string): HTMLElement | undefined =>
  (target instanceof Element && target.closest<HTMLElement>(selector)) || undefined;
const rowAt = (target: EventTarget): HTMLElement | undefined => closest(target, '.node-row');
const nodeAt = (target: EventTarget): HTMLElement | null | undefined => rowAt(target)?.querySelector('[data-node]');
const wireAt = (target: EventTarget): string | undefined => closest(target, '[data-link]')?.dataset.link;

/** Holds the columns and the wires, and handles the pointer and the keys for all of their rows. */
export function Board({ selected, children }: { selected: string; children: ReactNode }): ReactNode {
  const root = useView((view) => view.root);
  const cards = useView((view) => view.appenders);
  const links = useMemo(() => linksOf(root, cards), [root, cards]);
  const parts = useMemo(() => {
    const all: Part[] = [...allLoggers(root).map(({ name }) => ({ logger: name })), ...cards.map(({ id }) => id)];
    return new Map(all.map((part) => [keyOf(part), part]));
  }, [root, cards]);
  const partAt = (target: EventTarget): Part | undefined => parts.get(nodeAt(target)?.dataset.node ?? '');

  const board = useRef<HTMLDivElement>(null);
  const [menu, setMenu] = useState<MenuRequest>();
  const [dialog, ask] = usePrompt();
  const [isChosen, forgetChoice] = useChoice();
  const isDimming = useSpotlight(({ lit }) => lit !== undefined);
  const dragging = useDragging(partAt);
  const keptFocus = useKeptFocus(board);
  useLighting(links, isChosen && parts.has(selected) ? selected : undefined);

  // A row that is removed from under the pointer sends no event.
  useEffect(() => {
    if (!board.current?.querySelector(':is(.node-row, [data-link]):hover')) hover(undefined);
  }, [links]);

  const openMenu = (target: EventTarget, x: number, y: number): void => {
    const [part, row] = [partAt(target), rowAt(target)];
    if (!part || !row || !board.current) return;
    const [origin, zoom] = [board.current.getBoundingClientRect(), zoomOf(board.current)];
    select(part);
    row.focus({ preventScroll: true });
    setMenu({ part, row, at: { x: (x - origin.x) / zoom, y: (y - origin.y) / zoom } });
  };
  const handleKey = (event: KeyboardEvent): void => {
    const { key, shiftKey, target, repeat } = event;
    const [part, box] = [partAt(target), nodeAt(target)?.getBoundingClientRect()];
    hover(undefined);
    if (key === 'Escape' && closest(target, '.flow-board')) {
      forgetChoice();
      selectWire(undefined);
    }
    if (!part || !box || repeat) return;
    if (key === 'Delete' || (key === 'Backspace' && event.metaKey)) withActions(({ remove }) => remove(part));
    else if (key === 'F2') withActions(({ rename }) => rename(part, ask));
    else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) openMenu(target, box.left + 12, box.bottom);
    else return;
    event.preventDefault();
  };
  const handleClick = ({ target }: MouseEvent): void => {
    if (!closest(target, '.flow-board') || closest(target, 'button, input')) return;
    const [part, wire] = [partAt(target), wireAt(target)];
    selectWire(wire);
    // The list reports no click on the row that is selected already.
    if (part) select({ ...part });
    else if (wire === undefined) forgetChoice();
  };
  const handleDoubleClick = ({ target }: MouseEvent): void => {
    const part = closest(target, '.node-name') && partAt(target);
    if (part) withActions(({ rename }) => rename(part, ask));
  };
  const handleContextMenu = (event: MouseEvent): void => {
    const { target, clientX, clientY } = event;
    // On Windows, the Menu key asks for the browser's own menu when it is released, and ours is open by then.
    if (menu || rowAt(target) || wireAt(target)) event.preventDefault();
    selectWire(wireAt(target));
    openMenu(target, clientX, clientY);
  };

  return (
    <div
      ref={board}
      className="flow-board"
      data-dimming={isDimming || undefined}
      {...dragging}
      {...keptFocus}
      onKeyDownCapture={handleKey}
      onClickCapture={handleClick}
      onDoubleClick={handleDoubleClick}
      onContextMenu={handleContextMenu}
      onPointerMove={({ target, pointerType, buttons }) =>
        pointerType !== 'touch' && buttons === 0 && hover(nodeAt(target)?.dataset.node ?? wireAt(target))
      }
      onPointerLeave={() => hover(undefined)}
    >
      {children}
      <Wires links={links} />
      {dialog}
      <Suspense>{menu && <ContextMenu {...menu} ask={ask} onClose={() => setMenu(undefined)} />}</Suspense>
    </div>
  );
}
