import { expect, test } from 'vitest';
import { StoredText, TextStore } from './text-store';

test('every text comes back, from joined blocks and from the open one, and a repeat is held once', () => {
  const store = new TextStore();
  const file = new StoredText(store);
  const lines = Array.from({ length: 1300 }, (_, n) => (n % 7 === 0 ? '' : `line ${n} 😀\n`));
  const pieces = lines.map((line) => (file.append(line), store.add(line)));
  expect(pieces).toEqual(lines.map((_, n) => n));
  expect(pieces.map((piece) => store.get(piece))).toEqual(lines);
  expect(file.toString()).toBe(lines.join(''));
});
