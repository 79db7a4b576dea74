import { useRef, type ReactNode } from 'react';
import MenuList from '../../ui/MenuList';
import type { Ask } from '../../ui/use-prompt';
import { menuOf } from './actions';
import type { Part } from './links';
import type { Point } from './wire-paths';

export interface MenuRequest {
  part: Part;
  /** The part's row, which gets the focus back. */
  row: HTMLElement;
  /** The menu's corner, within the board. */
  at: Point;
}

interface ContextMenuProps extends MenuRequest {
  ask: Ask;
  onClose: () => void;
}

export default function ContextMenu({ part, row, at, ask, onClose }: ContextMenuProps): ReactNode {
  const anchor = useRef<HTMLButtonElement>(null);
  const items = menuOf(part, ask).map(({ run, ...item }) => ({
    ...item,
    run: (): unknown => {
      row.focus({ preventScroll: true });
      return run();
    },
  }));
  return (
    items.length > 0 && (
      <>
        <button ref={anchor} className="menu-anchor" style={{ left: at.x, top: at.y }} />
        <MenuList items={items} triggerRef={anchor} onClose={onClose} />
      </>
    )
  );
}
