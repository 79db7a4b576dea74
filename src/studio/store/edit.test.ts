import './testing/browser';
import { beforeEach, expect, test, vi } from 'vitest';
import type { Intent } from '../../editing/intent';
import { changeText, useDocument } from './document';
import { edit, editsDone, tryEdit, waitingIntents } from './edit';
import { CONFIG, currentText, currentToast, workWith } from './testing/page';
import { useViewState } from './view';
import { replaceWork } from './work';

beforeEach(() => replaceWork(workWith()));

const setLevel = (level: string): Intent => ({ kind: 'setLevel', logger: null, level });

/** Lets an edit read the text and ask the worker, whose answer comes only in a later task. */
const untilAsked = () => Promise.resolve();

test('an edit is planned again when the user types while the worker plans it', async () => {
  const editing = tryEdit(setLevel('WARN'));
  await untilAsked();
  changeText(`<!-- typed -->${CONFIG}`, 'typing');
  expect(await editing).toBeUndefined();
  expect(currentText()).toBe(`<!-- typed -->${CONFIG.replace('DEBUG', 'WARN')}`);
});

test('an edit is not made in another file that was opened meanwhile, even one with the same text', async () => {
  const editing = tryEdit(setLevel('WARN'));
  await untilAsked();
  replaceWork(workWith());
  expect(await editing).toBe('Another file was opened before the edit was made.');
  expect(currentText()).toBe(CONFIG);
});

test('edits are made in order, and editsDone waits for all of them', async () => {
  void tryEdit(setLevel('WARN'));
  const last = tryEdit(setLevel('ERROR'));
  expect(waitingIntents).toHaveLength(2);
  await editsDone();
  expect(useDocument.getState().past).toEqual([CONFIG, CONFIG.replace('DEBUG', 'WARN')]);
  await last;
  expect(waitingIntents).toEqual([]);
  expect(useViewState.getState().text).toBe(CONFIG.replace('DEBUG', 'ERROR'));
});

test('a refused edit changes nothing and says why', async () => {
  const onDone = vi.fn();
  await edit({ kind: 'removeAppender', id: { appender: 'Missing' } }, { onDone });
  expect(currentToast()).toMatchObject({ isError: true, text: expect.stringContaining('Missing') });
  expect(currentText()).toBe(CONFIG);
  expect(onDone).not.toHaveBeenCalled();
});

test('edits of one group are undone together', async () => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(0);
  await edit(setLevel('WARN'), { group: 'field level' });
  await edit(setLevel('ERROR'), { group: 'field level' });
  clock.mockRestore();
  expect(useDocument.getState().past).toEqual([CONFIG]);
});
