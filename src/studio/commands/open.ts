import { showDialog } from '../shell/dialogs';

// Of this folder, only these lines are in the first download.

export const loadPalette = (): Promise<typeof import('./Palette')> => import('./Palette');

export const showPalette = (): Promise<void> => showDialog(loadPalette());

export const showShortcuts = (): Promise<void> => showDialog(import('./ShortcutsDialog'));
