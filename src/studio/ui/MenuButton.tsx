import { ChevronDown } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { OverlayButton } from './OverlayButton';
import type { MenuAction } from './menu-action';

interface MenuButtonProps {
  /** A function is called only when the menu opens. */
  items: MenuAction[] | (() => MenuAction[]);
  className: string;
  label?: string;
  hasArrow?: boolean;
  children: ReactNode;
}

const MenuList = lazy(() => import('./MenuList'));

export function MenuButton({ items, hasArrow = true, children, ...button }: MenuButtonProps): ReactNode {
  return (
    <OverlayButton
      {...button}
      kind="menu"
      overlay={(anchor) => <MenuList {...anchor} items={Array.isArray(items) ? items : items()} />}
    >
      <span className="button-text">{children}</span>
      {hasArrow && <ChevronDown size={13} />}
    </OverlayButton>
  );
}
