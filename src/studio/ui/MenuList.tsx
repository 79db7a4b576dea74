import type { ReactNode } from 'react';
import { Menu, MenuItem, Popover, Text } from 'react-aria-components';
import type { MenuAction } from './MenuButton';

export default function MenuList({ items }: { items: MenuAction[] }): ReactNode {
  return (
    <Popover className="popover" offset={4}>
      <Menu className="menu">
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
