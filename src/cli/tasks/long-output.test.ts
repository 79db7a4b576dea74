import { expect, test } from 'vitest';
import { asJson } from '../terminal';
import { jsonParts, printAhead } from './long-output';

test('JSON printed in batches is the JSON printed whole', () => {
  const long = `a${'😀'.repeat(120_000)}"\n\ud800`;
  const value = { long, none: undefined, empty: [[], {}], rows: [{ 'a"': null, n: 1 }, true] };
  const printed: string[] = [];
  const rest = printAhead(jsonParts(value), { print: (text) => void printed.push(text) });
  expect(printed.length).toBeGreaterThan(1);
  expect(printed.join('') + rest).toBe(asJson(value));
});
