// What Flow's menus and the Inspector's both offer for a logger or an appender.
import type { AppenderId } from '../../../config/lookup';
import { count } from '../../../text/phrase';
import type { AppenderCard } from '../../../views/view-model';
import { edit, tryEdit } from '../../store/edit';
import { select } from '../../store/selection';
import { freeAppenderName } from '../../store/subjects';
import type { Prompt } from '../../ui/PromptDialog';

export function appenderRenaming(id: AppenderId): Prompt {
  return {
    title: `Rename ${id.appender}`,
    action: 'Rename',
    questions: [{ label: 'Name', value: id.appender, note: 'Its references are renamed with it.' }],
    onSubmit: ([to = '']) =>
      tryEdit({ kind: 'renameAppender', id, to }, { onDone: () => to !== id.appender && select({ appender: to }) }),
  };
}

/** Root has no name to change, and neither has a logger with nothing in the file at or below it. */
export function loggerRenaming(name: string | null, declared: boolean, descendants: number): Prompt | undefined {
  if (name === null || (!declared && descendants === 0)) return undefined;
  const below = `the ${descendants === 1 ? 'logger' : count(descendants, 'logger')} below it`;
  return {
    title: `Rename ${name}`,
    action: 'Rename',
    questions: [{ label: 'Name', value: name, note: declared ? undefined : `This renames ${below}.` }],
    option: declared && descendants > 0 ? `Rename ${below} too` : undefined,
    onSubmit: ([to = ''], isTicked) =>
      tryEdit({ kind: 'renameLogger', name, to, children: isTicked }, { onDone: () => select({ logger: to }) }),
  };
}

export function duplicateAppender(id: AppenderId, cards: AppenderCard[]): Promise<void> {
  const name = freeAppenderName(`${id.appender}Copy`, cards);
  return edit({ kind: 'duplicateAppender', id, name }, { onDone: () => select({ appender: name }) });
}
