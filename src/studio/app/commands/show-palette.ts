import type { ComponentType } from 'react';
import { showDialog } from '../../store/page';
import type { DialogProps } from '../../ui/dialog-props';

/** The palette and the commands that it lists are not in the first download. */

export const loadPalette = (): Promise<{ default: ComponentType<DialogProps> }> => import('./Palette');

export const showPalette = (): Promise<void> => showDialog(loadPalette());
