import type { Intent } from '../../../editing/intent';
import type { AppenderCard, LoggerNode } from '../../../views/view-model';
import { undo, useDocument } from '../../store/document';
import { edit } from '../../store/edit';
import { showToast } from '../../store/page';
import { select } from '../../store/selection';
import { allLoggers, keyOf } from '../../store/subjects';
import { useViewState } from '../../store/view';
import type { Prompt } from '../../ui/PromptDialog';
import type { MenuAction } from '../../ui/menu-action';
import type { Ask } from '../../ui/use-prompt';
import { appenderRenaming, duplicateAppender, loggerRenaming } from '../shared/subject-actions';
import { attachActions } from './attach-actions';
import { nameOf, type Part, type Reference } from './links';

function shown(): { loggers: LoggerNode[]; cards: AppenderCard[] } {
  const { view } = useViewState.getState();
  return { loggers: view ? allLoggers(view.root) : [], cards: view?.appenders ?? [] };
}

const nodeOf = (part: Part): LoggerNode | undefined =>
  shown().loggers.find(({ name }) => keyOf({ logger: name }) === keyOf(part));

/** One key removes something, so a toast says what went. It leaves at the next change, which Undo would take instead. */
function editAndOfferUndo(intent: Intent, text: string): Promise<void> {
  const onDone = (): void => {
    const dismiss = showToast({ text, action: { label: 'Put it back', run: undo } });
    const stop = useDocument.subscribe((now, before) => {
      if (now.text === before.text) return;
      stop();
      dismiss();
    });
  };
  return edit(intent, { onDone });
}

export function detach({ from, to: { appender } }: Reference): Promise<void> {
  return editAndOfferUndo({ kind: 'detach', from, appender }, `Detached ${appender} from ${nameOf(from)}.`);
}

export async function remove(part: Part): Promise<void> {
  const name = nameOf(part);
  if ('appender' in part) await editAndOfferUndo({ kind: 'removeAppender', id: part }, `Deleted ${name}.`);
  else if (!nodeOf(part)?.declared) showToast({ text: `${name} is not in the file, so there is nothing to delete.` });
  else await editAndOfferUndo({ kind: 'removeLogger', name: part.logger }, `Deleted ${name}.`);
}

function renamingOf(node: LoggerNode | undefined): Prompt | undefined {
  if (!node) return undefined;
  const descendants = node.children.flatMap(allLoggers).filter(({ declared }) => declared).length;
  return loggerRenaming(node.name, node.declared, descendants);
}

export function rename(part: Part, ask: Ask): void {
  const prompt = 'appender' in part ? appenderRenaming(part) : renamingOf(nodeOf(part));
  if (prompt) ask(prompt);
  else if (keyOf(part) === 'root') showToast({ text: 'The root logger cannot be renamed.' });
  else showToast({ text: `${nameOf(part)} is not in the file, so there is nothing to rename.` });
}

function loggerMenu(node: LoggerNode, ask: Ask): MenuAction[] {
  const { name, declared, additive, folded, references } = node;
  const renaming = renamingOf(node);
  const items: MenuAction[] = [];
  if (renaming) items.push({ label: 'Rename…', run: () => ask(renaming) });
  if (declared) items.push({ label: 'Delete', run: () => remove({ logger: name }) });
  if (name !== null) {
    const run = (): Promise<void> => edit({ kind: 'setAdditivity', logger: name, additive: !additive });
    items.push({ label: `Turn additivity ${additive ? 'off' : 'on'}`, run });
  }
  for (const logger of declared || name === null ? folded : [...folded, name]) {
    const run = (): Promise<void> => edit({ kind: 'addLogger', name: logger }, { onDone: () => select({ logger }) });
    items.push({ label: `Add ${logger} to the file`, run });
  }
  return [...items, ...attachActions({ logger: name }, references)];
}

function appenderMenu({ id, canForward, forwardsTo }: AppenderCard, ask: Ask): MenuAction[] {
  const { loggers, cards } = shown();
  const { appender } = id;
  const owners = [
    ...loggers.map((node) => ({ part: { logger: node.name }, has: node.references.includes(appender) })),
    ...cards
      .filter((card) => card.canForward && card.id.appender !== appender)
      .map((card) => ({ part: card.id, has: card.forwardsTo.includes(appender) })),
  ];
  const attachments = owners
    .toSorted((a, b) => Number(b.has) - Number(a.has))
    .map(({ part, has }) =>
      has
        ? { label: `Detach from ${nameOf(part)}`, run: () => edit({ kind: 'detach', from: part, appender }) }
        : { label: `Attach to ${nameOf(part)}`, run: () => edit({ kind: 'attach', to: part, appender }) },
    );
  return [
    { label: 'Rename…', run: () => ask(appenderRenaming(id)) },
    { label: 'Duplicate', run: () => duplicateAppender(id, cards) },
    { label: 'Delete', run: () => remove(id) },
    // A reference goes by name, and a name finds only the first appender that has it.
    ...(appender !== '' && id.nth === 0 ? attachments : []),
    ...(canForward ? attachActions(id, forwardsTo) : []),
  ];
}

export function menuOf(part: Part, ask: Ask): MenuAction[] {
  const node = nodeOf(part);
  const card = shown().cards.find(({ id }) => keyOf(id) === keyOf(part));
  return (node && loggerMenu(node, ask)) ?? (card && appenderMenu(card, ask)) ?? [];
}
