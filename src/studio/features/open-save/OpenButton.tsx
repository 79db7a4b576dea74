import { createRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { ChevronDown } from 'lucide-react';
import { MenuButton } from '../../ui/MenuButton';
import type { MenuAction } from '../../ui/menu-action';
import { folderActions } from './folder/folder-actions';
import { openChosenFile } from './open';

const picker = createRef<HTMLInputElement>();

export const pickConfig = (): void => picker.current?.click();

const waysToOpen = (): MenuAction[] => [
  { label: 'Open a file…', help: 'A config or a scenario', run: pickConfig },
  ...folderActions(),
];

export function OpenButton(): ReactNode {
  return (
    <div className="open-button">
      <Button className="button quiet" onPress={pickConfig}>
        Open
      </Button>
      <MenuButton className="button quiet" label="A folder or a file" hasArrow={false} items={waysToOpen}>
        <ChevronDown size={13} />
      </MenuButton>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openChosenFile(file);
          // Emptying the input lets the same file be picked again.
          target.value = '';
        }}
      />
    </div>
  );
}
