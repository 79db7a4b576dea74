// The rules and their fixes, on configs that are damaged at random.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { LimitError } from '../src/config/limits';
import { fuzz, mutated } from '../src/dotnet/testing/fuzzing';
import { checkText } from '../src/rules/check';
import { parseXml } from '../src/xml/parse';
import { applyEdits } from '../src/xml/range';

const named = parse(fs.readFileSync(new URL('mistakes/named.yaml', import.meta.url), 'utf8'));
const samples = Object.values<{ config: string }>(named).map(({ config }) => config);

const MARKUP = [...'<>/="\'&; \n\r%{}\\.é😀', '<!--', '-->', '<![CDATA[', ']]>', '&#10;', '&amp;', '<a/>', 'x:'];
const VALUES = [
  '',
  ' ',
  '-1',
  '0',
  '99999999999',
  '__proto__',
  'constructor',
  '${',
  '%',
  '%d{',
  '&#10;',
  '\\',
  '..',
  '*',
];

/** These stay well formed, and so get further: a value or an element is replaced, mostly by another config's. */
const PARTS = [/(?<==")[^"<]*(?=")/g, /<[\w-]+ [^<>]*\/>/g];
const swap = fc.oneof(
  ...PARTS.map((part, index) => {
    const others = [...new Set(samples.flatMap((sample) => sample.match(part) ?? []))];
    const replacement = fc.oneof(fc.constantFrom(...others), fc.constantFrom(...(index === 0 ? VALUES : ['', 'text'])));
    return fc.tuple(fc.constant(part), fc.noBias(fc.nat(1000)), replacement);
  }),
);
const swapped = fc.tuple(fc.constantFrom(...samples), fc.array(swap, { maxLength: 4 })).map(([sample, swaps]) =>
  swaps.reduce((text, [part, which, replacement]) => {
    let left = which % (text.match(part)?.length ?? 1);
    return text.replace(part, (old) => (left-- === 0 ? replacement : old));
  }, sample),
);
const hosts = fc.record({
  log4net: fc.constantFrom('2', '3'),
  runtime: fc.constantFrom('net', 'netfx'),
  os: fc.constantFrom('windows', 'linux'),
});

it('points into the text, and offers no fix that breaks the XML', () => {
  const property = fc.property(fc.oneof(mutated(samples, MARKUP), swapped), hosts, (text, host) => {
    const wasWellFormed = parseXml(text).ok;
    try {
      for (const { code, range, message, fixes } of checkText(text, host)) {
        expect(range.start >= 0 && range.start <= range.end && range.end <= text.length, code).toBe(true);
        expect(message).not.toMatch(/undefined|NaN|\[object|native code/);
        for (const fix of fixes) {
          const { ok } = parseXml(applyEdits(text, fix.edits()));
          expect(ok || !wasWellFormed, `${code}: ${fix.title}`).toBe(true);
        }
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  });
  fuzz(property, 400);
});
