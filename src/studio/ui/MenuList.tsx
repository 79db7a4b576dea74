import type { ReactNode } from 'react';
import { Menu, MenuItem, Popover, Text } from 'react-aria-components';
import { flushSync } from 'react-dom';
import type { Anchor } from './OverlayButton';
import type { MenuAction } from './menu-action';

export default function MenuList({ items, triggerRef, onClose }: Anchor & { items: MenuAction[] }): ReactNode {
  const choose = (run: MenuAction['run']): void => {
    // A dialog gives the focus back to where it was when it opened, and the menu's item would be gone by then.
    flushSync(onClose);
    triggerRef.current?.focus({ preventScroll: true });
    void run();
  };
  return (
    <Popover
      className="popover"
      aria-label="Choices"
      placement="bottom start"
      offset={4}
      triggerRef={triggerRef}
      isOpen
      onOpenChange={onClose}
    >
      <Menu className="menu" aria-label="Choices" autoFocus="first" shouldFocusWrap onClose={onClose}>
        {items.map(({ label, help, run }, index) => (
          <MenuItem key={index} className="menu-item" textValue={label} onAction={() => choose(run)}>
            <Text slot="label">{label}</Text>
            {help && <Text slot="description">{help}</Text>}
          </MenuItem>
        ))}
      </Menu>
    </Popover>
  );
}
