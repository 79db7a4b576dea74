import type { ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { MenuButton } from '../../ui/MenuButton';
import { FILE_ACTIONS } from '../commands/file-actions';

export function FileMenu(): ReactNode {
  const fileName = useDocument((state) => state.name);
  const name = useDocument(({ title }) => title) ?? fileName;
  return (
    <MenuButton className="button file-name" label={`File: ${name}`} items={FILE_ACTIONS}>
      {name}
    </MenuButton>
  );
}
