import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ALL_RULES } from './codes';
import type { Diagnostic } from './diagnostic';
import { expectFixesToWork } from './testing/checking';
import { checkExample, exampleSetting } from './testing/examples';

test('each file in by-code/ is listed once, and is named for its code', () => {
  const files = readdirSync(new URL('by-code/', import.meta.url)).filter((name) => !name.endsWith('.test.ts'));
  expect(ALL_RULES.map(({ code }) => `${code}.ts`).sort()).toEqual(files.sort());
});

const complaints = (diagnostics: Diagnostic[]) =>
  diagnostics.filter(({ severity }) => severity !== 'hint').map(({ code }) => code);

describe.each(ALL_RULES)('$code', ({ code, severity, examples }) => {
  test('reports the faulty example, which has no other error or warning', async () => {
    const diagnostics = await checkExample(examples, 'faulty');
    expect(diagnostics).toContainEqual(expect.objectContaining({ code, severity }));
    expect(complaints(diagnostics).filter((other) => other !== code)).toEqual([]);
    const { host, surroundings } = await exampleSetting(examples, 'faulty');
    expectFixesToWork(examples.faulty, code, host, surroundings);
  });

  test('does not report the sound example, which has no error or warning', async () => {
    const diagnostics = await checkExample(examples, 'sound');
    expect(diagnostics.map((one) => one.code)).not.toContain(code);
    expect(complaints(diagnostics)).toEqual([]);
  });
});
