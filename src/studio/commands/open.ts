import type { ComponentType } from 'react';
import { showDialog, type DialogProps } from '../shell/dialogs';

// Of this folder, only these lines are in the first download.

export const loadPalette = (): Promise<{ default: ComponentType<DialogProps> }> => import('./Palette');

export const showPalette = (): Promise<void> => showDialog(loadPalette());

export const showShortcuts = (): Promise<void> => showDialog(import('./ShortcutsDialog'));
