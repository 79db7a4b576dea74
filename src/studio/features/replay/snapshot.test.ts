import { expect, test } from 'vitest';
import { isLog } from './is-log';
import { failureOf, shortfallOf, snapshotOf } from './snapshot';

/** A file that gives `start` and then fails as Chromium's does once it has changed. */
function changedFile(start = '', errorName = 'NotReadableError'): File {
  const parts = start ? [new TextEncoder().encode(start)] : [];
  const refuse = () => Promise.reject(new DOMException('Refused', errorName));
  const pull = (controller: ReadableStreamDefaultController) =>
    parts.length > 0 ? controller.enqueue(parts.pop()) : controller.error(new TypeError('network error'));
  return Object.assign(new File(['one\ntwo\n'], 'shop.log'), {
    stream: () => new ReadableStream({ pull }, { highWaterMark: 0 }),
    slice: () => ({ arrayBuffer: refuse, text: refuse }),
  });
}

test('a log is copied once', async () => {
  const copy = await snapshotOf(new File(['one\n'], 'shop.log'));
  expect([await copy.text(), shortfallOf(copy)]).toEqual(['one\n', undefined]);
  expect(await snapshotOf(copy)).toBe(copy);
});

test('what was read before the file changed is kept, and called a part', async () => {
  const copy = await snapshotOf(changedFile('one\n'));
  expect(await copy.text()).toBe('one\n');
  expect(shortfallOf(copy)).toContain('changed while it was read');
});

test('a handle gives the file anew', async () => {
  const files = [new File(['new\n'], 'shop.log'), changedFile()];
  const copy = await snapshotOf(changedFile(), { getFile: async () => files.pop()! });
  expect(await copy.text()).toBe('new\n');
});

test.each([
  ['NotReadableError', /still being written.*choose the copy/],
  ['NotFoundError', /no longer there/],
])('%s is put into words', async (name, words) => {
  const file = changedFile('', name);
  expect(await isLog(file)).toBe(true);
  expect(await snapshotOf(file).catch((error: unknown) => failureOf(file, error))).toMatch(words);
});
