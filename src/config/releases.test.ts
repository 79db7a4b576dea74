import { describe, expect, test } from 'vitest';
import type { Behaviour } from '../catalog/behaviours/behaviours';
import type { Release, Runtime } from '../catalog/releases';
import type { Target } from '../catalog/target';
import { loadOrThrow } from '../engine/load';
import type { HostSettings } from '../engine/scenario';
import { attributeOf, valueOffsets } from '../xml/tree';
import { parseConfig } from './parse-config';
import { explainAbsence } from './type-names';
import { textOf } from './values';

const on = (log4net: Release, runtime: Runtime = 'netfx'): Target => ({ log4net, runtime, os: 'windows' });

test.each<[Behaviour, Target, string]>([
  ['hasNoLock', on('2'), 'removed-in-version: X came with log4net 2.0.16.'],
  ['hasNoLock', on('2.0.15'), 'removed-in-version: X came with log4net 2.0.16 (2.0.15 was not recorded).'],
  ['hasSendQueue', on('3.1.0'), 'removed-in-version: X came with log4net 3.5.0 or shortly before.'],
  [
    'hasInterProcessLock',
    on('1.2.10', 'net'),
    'removed-in-version: X came with log4net 2.0.0 (DLL 1.2.11) (1.2.10 was not recorded).',
  ],
  ['hasAppSettingConverter', on('2.0.5', 'net'), 'removed-in-version: X came with log4net 2.0.6.'],
  ['hasNetSendAppender', on('3', 'net'), 'removed-in-version: X was removed in log4net 3.0.0.'],
  ['hasRemotingAppender', on('3', 'net'), 'removed-in-version: X was removed in log4net 3.0.0.'],
  ['hasRemotingAppender', on('2', 'net'), 'not-on-this-platform: X is only in the .NET Framework build of log4net.'],
  [
    'hasFrameworkAppenders',
    on('2.0.8', 'net'),
    'not-on-this-platform: X is not in the .NET build of log4net 2.0.8; that build has it from 2.0.10 on.',
  ],
])('the lack of %s on %o is explained', (requires, target, expected) => {
  expect(explainAbsence('X', { requires }, target).join(': ')).toBe(expected);
});

// These rest on log4net's source: no recorded build can show them.
describe('the file of an appender', () => {
  function fileOn(host: HostSettings, setting: string) {
    const text = `<log4net><appender name="A" type="log4net.Appender.FileAppender">${setting}</appender>
      <root><appender-ref ref="A" /></root></log4net>`;
    const config = loadOrThrow(text, host);
    return textOf(config.configuration.appenders[0]!, 'file', config.host);
  }

  test('is lost on 3.0.0 alone when its value is a PatternString, but not when the pattern is nested', () => {
    const asValue = '<file type="log4net.Util.PatternString" value="%literal{a}.log" />';
    const nested = '<file type="log4net.Util.PatternString"><conversionPattern value="%literal{a}.log" /></file>';
    expect(fileOn(on('2.0.17'), asValue)).toBe('a.log');
    expect(fileOn(on('3.0.0'), asValue)).toBeUndefined();
    expect(fileOn(on('3.0.1'), asValue)).toBe('a.log');
    expect(fileOn(on('3.0.0'), nested)).toBe('a.log');
  });

  test('needs the letter case of a Windows variable before 2.0.3', () => {
    const env = { STAGE: 'live' };
    expect(fileOn({ ...on('2.0.2'), env }, '<file value="${stage}${STAGE}.log" />')).toBe('live.log');
    expect(fileOn({ ...on('2.0.3'), env }, '<file value="${stage}${STAGE}.log" />')).toBe('livelive.log');
  });

  test('is not taken from the text of an element on 1.2.9', () => {
    expect(fileOn(on('1.2.9'), '<file>a.log</file>')).toBeUndefined();
    expect(fileOn(on('1.2.10'), '<file>a.log</file>')).toBe('a.log');
  });
});

describe('the entities of a DOCTYPE', () => {
  const parse = (entities: string, root: string, target = on('2.0.8')) =>
    parseConfig(`<!DOCTYPE a [${entities}]>${root}`, () => target);

  test('are expanded in attributes and text, and an offset inside one is its start', () => {
    const text = '<!DOCTYPE a [<!ENTITY e "x&amp;"><!ENTITY f "&e;y">]><a v="&f;z">&e;</a>';
    const parsed = parseConfig(text, () => on('2.0.8'));
    if (!parsed.ok) throw new Error(parsed.error.message);
    const attribute = attributeOf(parsed.document.root, 'v')!;
    expect(attribute.value).toBe('x&yz');
    expect(valueOffsets(text, attribute).map((at) => text[at])).toEqual(['&', '&', '&', 'z', '"']);
    expect(parsed.document.root.children).toMatchObject([{ value: 'x&' }]);
  });

  test.each([on('2.0.10'), on('2.0.8', 'net')])('are unknown to %o', (target) => {
    expect(parse('<!ENTITY e "x">', '<a>&e;</a>', target)).toMatchObject({ error: { cause: 'other' } });
  });

  const doubling = Array.from({ length: 40 }, (_, at) => `<!ENTITY e${at + 1} "&e${at};&e${at};">`).join('');

  test.each(['<!ENTITY e40 SYSTEM "other.xml">', '<!ENTITY e40 "<b/>">', `<!ENTITY e0 "x">${doubling}`])(
    'are beyond the studio when they hold a file, markup or too much (%#)',
    (entities) => {
      expect(parse(`<!ENTITY g "">${entities}`, '<a>&g;&e40;</a>')).toMatchObject({
        error: { cause: 'limit', message: expect.stringContaining('expands &e40;') },
      });
    },
  );
});
