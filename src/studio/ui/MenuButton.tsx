import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { Button, MenuTrigger } from 'react-aria-components';

export interface MenuAction {
  label: string;
  help?: string;
  run: () => unknown;
}

interface MenuButtonProps {
  items: MenuAction[];
  className: string;
  /** The button's name, when its content does not say enough. */
  label?: string;
  hasArrow?: boolean;
  children: ReactNode;
}

const MenuList = lazy(() => import('./MenuList'));

export function MenuButton({ items, className, label, hasArrow = true, children }: MenuButtonProps): ReactNode {
  return (
    <MenuTrigger>
      <Button className={className} aria-label={label}>
        <span className="button-text">{children}</span>
        {hasArrow && <ChevronDown size={13} />}
      </Button>
      <Suspense>
        <MenuList items={items} />
      </Suspense>
    </MenuTrigger>
  );
}
