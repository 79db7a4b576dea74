import type { Intent } from '../../editing/intent';
import { applyEdits } from '../../worker/text';
import { ask } from '../../worker/web-client';
import { changeText, useDocument } from './document';
import { useScenario } from './scenario';
import { messageOf, showError } from './toast';
import { refreshView } from './view';

let queue: Promise<unknown> = Promise.resolve();

async function planAndApply(intent: Intent, group: string | undefined): Promise<string | undefined> {
  const { text, opened } = useDocument.getState();
  const plan = await ask((engine) => engine.plan(text, intent, useScenario.getState().host));
  const now = useDocument.getState();
  if (now.opened !== opened) return 'Another file was opened before the edit was made.';
  if (now.text !== text) return planAndApply(intent, group);
  if (!plan.ok) return plan.reason;
  changeText(applyEdits(text, plan.edits), group);
  return undefined;
}

/**
 * Makes a visual edit, after those already asked for. Resolves when the view shows it, or to the reason why it was
 * refused. `group` is that of `changeText`.
 */
export async function tryEdit(intent: Intent, group?: string): Promise<string | undefined> {
  const result = queue.then(() => planAndApply(intent, group)).catch(messageOf);
  queue = result;
  const reason = await result;
  await refreshView();
  return reason;
}

/** For controls with no room of their own for a refusal. */
export async function edit(intent: Intent): Promise<void> {
  const reason = await tryEdit(intent);
  if (reason) showError(reason);
}

/** A field commits when it loses focus, so whatever reads the text on a click waits for this first. */
export async function editsDone(): Promise<void> {
  await queue;
}
