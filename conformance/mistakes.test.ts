import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readConfiguration } from '../src/config/read';
import { planEdit } from '../src/editing/plan';
import { resolveHost } from '../src/engine/host';
import type { HostSettings } from '../src/engine/scenario';
import { checkText } from '../src/rules/check';
import { complaints, expectFixesToWork } from '../src/rules/testing/checking';
import { parseXml } from '../src/xml/parse';
import { applyEdits } from '../src/xml/range';

const read = (name: string) => parse(fs.readFileSync(new URL(`mistakes/${name}.yaml`, import.meta.url), 'utf8'));

/** The config as given, and where it can be converted, with `<param>` elements and in upper-case type names. */
function spellingsOf(text: string, settings?: HostSettings): string[] {
  const parsed = parseXml(text);
  if (!parsed.ok) return [text];
  const host = resolveHost(settings, parsed.document);
  const plan = planEdit(
    { text, configuration: readConfiguration(parsed.document, host), host },
    { kind: 'convertSyntax', to: 'param' },
  );
  const shouting = text.replace(/(?<=type=")log4net\.(?!Config)[^"]*/g, (type) => `${type.toUpperCase()}, log4net`);
  return [text, shouting, ...(plan.ok ? [applyEdits(text, plan.edits)] : [])];
}

describe.each(Object.entries<{ severity: string; host?: HostSettings; config: string }>(read('named')))(
  '%s',
  (code, { severity, host, config }) => {
    test('is named in every spelling', () => {
      for (const text of spellingsOf(config, host))
        expect(checkText(text, host), text).toContainEqual(expect.objectContaining({ code, severity }));
    });

    test('is removed by each of its fixes', () => {
      for (const text of spellingsOf(config, host)) expectFixesToWork(text, code, host);
      expect(checkText(config, host).find((one) => one.code === code)?.message).toMatch(/[.?]$/);
    });
  },
);

test.each(Object.entries<string>(read('clean')))('%s raises no error and no warning', (_, config) => {
  for (const text of spellingsOf(config)) expect(complaints(text)).toEqual([]);
});
