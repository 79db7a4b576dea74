import { save } from '../../features/open-save/lazy-save';
import { redo, undo } from '../../store/document';
import { isTextField } from '../../ui/dom';
import { cyclePanes } from '../panes/pane-focus';
import { loadPalette, showPalette } from './show-palette';
import { showShortcuts } from './show-shortcuts';

function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
  const { shiftKey, target } = event;
  // Autofill sends key events that have no key.
  const key = (event.key as string | undefined)?.toLowerCase();
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (isCommand && key === 's' && !shiftKey) return () => event.repeat || save();
  // Text fields keep the browser's own undo, and Monaco binds these keys itself.
  if (isCommand && (key === 'z' || key === 'y') && !isTextField(target)) return key === 'y' || shiftKey ? redo : undo;
  // A dialog keeps the focus, and what was typed in it.
  const isInDialog = target instanceof Element && target.closest('[role=dialog]') !== null;
  if (isCommand && key === 'k' && !shiftKey) return () => isInDialog || showPalette();
  if (isInDialog || isCommand) return undefined;
  if (key === 'f6') return () => cyclePanes(shiftKey ? -1 : 1);
  return key === '?' && !isTextField(target) ? showShortcuts : undefined;
}

/** The keys that work all over the page. To be called in the capture phase, ahead of Monaco. */
export function handleKey(event: KeyboardEvent): void {
  // What is typed after Ctrl+K must not land in the XML while the palette loads. Opening it reports a failure.
  if (event.key === 'Control' || event.key === 'Meta') loadPalette().catch(() => undefined);
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  if (/^(k|F6)$/i.test(event.key)) event.stopPropagation();
  void action();
}
