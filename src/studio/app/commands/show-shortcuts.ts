import { showDialog } from '../../store/page';

export const showShortcuts = (): Promise<void> => showDialog(import('./ShortcutsDialog'));
