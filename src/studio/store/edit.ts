import type { Intent } from '../../editing/intent';
import { queries } from '../../worker/web-client';
import { applyEdits } from '../../xml/range';
import { messageOf } from '../ui/message-of';
import type { Refused } from '../ui/refused';
import { changeText, useDocument, type UndoGroup } from './document';
import { showToast } from './page';
import { currentScenario } from './scenario';
import { refreshView } from './view';

let queue: Promise<unknown> = Promise.resolve();

/** The edits that have been asked for and are not made yet, in order. A page that closes hands them to the next. */
export const waitingIntents: Intent[] = [];

interface EditOptions {
  /** Edits of one group that follow each other closely are undone together. */
  group?: UndoGroup;
  /** Called as the text changes, before the view shows it. */
  onDone?: () => void;
}

async function planAndApply(intent: Intent, options: EditOptions): Promise<Refused | undefined> {
  const { text, opened } = useDocument.getState();
  const plan = await queries('editing').plan(text, intent, currentScenario().host);
  const now = useDocument.getState();
  if (now.opened !== opened) return 'Another file was opened before the edit was made.';
  // The plan's offsets are those of the text that it was made for.
  if (now.text !== text) return planAndApply(intent, options);
  if (!plan.ok) {
    const force = async (): Promise<Refused | undefined> =>
      useDocument.getState().opened === opened ? tryEdit({ ...intent, force: true }, options) : 'Another file is open.';
    return plan.forcible ? { reason: plan.reason, force } : plan.reason;
  }
  changeText(applyEdits(text, plan.edits), options.group);
  options.onDone?.();
  return undefined;
}

/**
 * Makes a visual edit after those already asked for. Resolves when the view shows it, with the reason if it was
 * refused.
 */
export async function tryEdit(intent: Intent, options: EditOptions = {}): Promise<Refused | undefined> {
  const result = queue.then(() => planAndApply(intent, options)).catch(messageOf);
  queue = result;
  waitingIntents.push(intent);
  const refused = await result;
  waitingIntents.shift();
  await refreshView();
  return refused;
}

function announce(refused: Refused | undefined): void {
  if (typeof refused === 'string') showToast({ text: refused, isError: true });
  else if (refused) {
    const action = { label: 'Do it anyway', run: () => void refused.force().then(announce) };
    showToast({ text: refused.reason, isError: true, action });
  }
}

/** Makes a visual edit and shows a refusal in a toast. Use it for controls that have no room for one. */
export async function edit(intent: Intent, options?: EditOptions): Promise<void> {
  announce(await tryEdit(intent, options));
}

/**
 * Resolves when every edit asked for is made. A field commits when it loses the focus, so a click that reads the text
 * must wait for this.
 */
export async function editsDone(): Promise<void> {
  await queue;
}
