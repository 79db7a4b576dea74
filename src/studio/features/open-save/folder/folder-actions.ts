import { useDocument } from '../../../store/document';
import { useFolder } from '../../../store/folder';
import { showDialog } from '../../../store/page';
import type { MenuAction } from '../../../ui/menu-action';
import { pickFolder } from './pick-folder';

export const showFolder = (): Promise<void> => showDialog(import('./FolderDialog'));

export function folderActions(): MenuAction[] {
  const name = useDocument.getState().project?.folder || useFolder.getState().known?.reading.name;
  return [
    { label: 'Open a folder…', help: 'A repository or a project', run: pickFolder },
    ...(name ? [{ label: 'Configs and facts…', help: `Of the folder ${name}`, run: showFolder }] : []),
  ];
}
