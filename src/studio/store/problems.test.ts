import './testing/browser';
import { beforeEach, expect, test } from 'vitest';
import { changeText, undo } from './document';
import { applyFix, checkProblems, useProblems } from './problems';
import { setHost } from './scenario';
import { CONFIG, currentText, currentToast, workWith } from './testing/page';
import { refreshView } from './view';
import { replaceWork } from './work';

const MISSPELT = CONFIG.replace('DEBUG', 'DEBGU');

beforeEach(async () => {
  replaceWork(workWith(MISSPELT));
  await refreshView();
  await checkProblems();
});

const misspelling = () => useProblems.getState().problems.find(({ message }) => message.includes('DEBGU'))!;

test('a fix changes the text, as one undo step', async () => {
  await applyFix(misspelling(), 0);
  expect(currentText()).toBe(CONFIG);
  undo();
  expect(currentText()).toBe(MISSPELT);
});

test('a fix is refused when the user types while the worker plans it', async () => {
  const fixing = applyFix(misspelling(), 0);
  changeText(`<!-- typed -->${MISSPELT}`, 'typing');
  await fixing;
  expect(currentText()).toBe(`<!-- typed -->${MISSPELT}`);
  expect(currentToast()?.text).toBe('The XML has changed since. Pick the fix again.');
});

test('the problems follow the text once the view has caught up with it', async () => {
  changeText(CONFIG);
  await checkProblems();
  expect(misspelling()).toBeDefined();
  await refreshView();
  await checkProblems();
  expect(misspelling()).toBeUndefined();
});

test('the same text is checked again when Runs as changes', async () => {
  await setHost('log4net', '2');
  await refreshView();
  await checkProblems();
  expect(useProblems.getState().request?.host).toEqual({ log4net: '2' });
});
