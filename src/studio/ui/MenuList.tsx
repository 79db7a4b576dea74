import type { ReactNode } from 'react';
import { Menu, MenuItem, Popover, Text } from 'react-aria-components';
import type { MenuAction } from './MenuButton';
import type { Anchor } from './OverlayButton';

export default function MenuList({ items, triggerRef, onClose }: Anchor & { items: MenuAction[] }): ReactNode {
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
          <MenuItem key={index} className="menu-item" textValue={label} onAction={() => void run()}>
            <Text slot="label">{label}</Text>
            {help && <Text slot="description">{help}</Text>}
          </MenuItem>
        ))}
      </Menu>
    </Popover>
  );
}
