import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkText } from './check';
import { ALL_RULES } from './codes';
import { complaints, expectFixesToWork } from './testing/checking';

test('each file in by-code/ is listed once, and is named for its code', () => {
  const files = readdirSync(new URL('by-code/', import.meta.url)).filter((name) => !name.endsWith('.test.ts'));
  expect(ALL_RULES.map(({ code }) => `${code}.ts`).sort()).toEqual(files.sort());
});

describe.each(ALL_RULES)('$code', ({ code, severity, examples: { faulty, sound, host } }) => {
  test('reports the faulty example, which has no other error or warning', () => {
    expect(checkText(faulty, host)).toContainEqual(expect.objectContaining({ code, severity }));
    expect(complaints(faulty, host).filter((other) => other !== code)).toEqual([]);
    expectFixesToWork(faulty, code, host);
  });

  test('does not report the sound example, which has no error or warning', () => {
    expect(checkText(sound, host).map((one) => one.code)).not.toContain(code);
    expect(complaints(sound, host)).toEqual([]);
  });
});
