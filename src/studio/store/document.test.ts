import { beforeEach, expect, test } from 'vitest';
import { changeText, loadDocument, redo, undo, useDocument, UTF_8 } from './document';
import { BLANK } from './starting-work';

const load = (text: string) => loadDocument({ ...BLANK, file: { name: 'a', text, encoding: UTF_8 } });
const text = () => useDocument.getState().text;

beforeEach(() => load(''));

test('a run of typing is one step, which a pause or another edit ends', () => {
  changeText('a', 'typing', 0);
  changeText('ab', 'typing', 500);
  changeText('abc', 'typing', 5000);
  changeText('abc!', undefined, 5001);
  changeText('abc!!', undefined, 5002);
  expect(useDocument.getState().past).toEqual(['', 'ab', 'abc', 'abc!']);
});

test('an edit after undo drops what could be redone', () => {
  changeText('a', 'typing', 0);
  undo();
  redo();
  expect(text()).toBe('a');
  undo();
  changeText('b', 'typing', 1);
  redo();
  expect(text()).toBe('b');
  undo();
  expect(text()).toBe('');
});

test('another document starts another history', () => {
  changeText('a');
  load('b');
  undo();
  expect(text()).toBe('b');
});
