import { save } from '../../features/open-save/lazy-save';
import { redo, undo } from '../../store/document';
import { showOverview } from '../../store/selection';
import { isTextField } from '../../ui/dom';
import { shortcutKey } from '../../ui/keys';
import { cyclePanes } from '../panes/pane-focus';
import { loadPalette, showPalette } from './show-palette';
import { showShortcuts } from './show-shortcuts';

/** The browser's own action for the key is prevented, and nothing else happens. */
const ignore = (): void => undefined;

function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
  const { shiftKey, target } = event;
  const key = shortcutKey(event);
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (isCommand && key === 's' && !shiftKey) return event.repeat ? ignore : save;
  // Text fields keep the browser's own undo, and Monaco binds these keys itself.
  if (isCommand && (key === 'z' || key === 'y') && !isTextField(target)) return key === 'y' || shiftKey ? redo : undo;
  // While a dialog is open, the palette and F6 do nothing, so that what was typed in the dialog is not lost.
  const isInDialog = target instanceof Element && target.closest('[role=dialog]') !== null;
  if (isCommand && key === 'k' && !shiftKey) return isInDialog ? ignore : showPalette;
  if (isInDialog || isCommand) return undefined;
  if (key === 'f6') return () => cyclePanes(shiftKey ? -1 : 1);
  return key === '?' && !isTextField(target) ? showShortcuts : undefined;
}

/**
 * Handles the keys that work all over the page. It must listen in the capture phase, to get them before Monaco does.
 */
export function handleKey(event: KeyboardEvent): void {
  // The palette starts loading at Ctrl, so that what is typed after Ctrl+K cannot land in the XML. A failure to load is
  // reported when it is opened.
  if (event.key === 'Control' || event.key === 'Meta') loadPalette().catch(() => undefined);
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  if (['k', 'f6'].includes(shortcutKey(event))) event.stopPropagation();
  void action();
}

/** Escape lets go of the selected event. It listens in the bubble phase, so that any other use of the key comes first. */
export function handleEscape({ key, target, defaultPrevented, isComposing }: KeyboardEvent): void {
  if (key !== 'Escape' || defaultPrevented || isComposing || !(target instanceof Element)) return;
  if (target.closest('[role=dialog], [role=menu]')) return;
  // After Fire, the focus is still in a field of Events.
  if (!isTextField(target) || target.closest('[data-pane=events]')) showOverview();
}
