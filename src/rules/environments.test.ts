import { describe, expect, test } from 'vitest';
import type { Surroundings } from '../project/surroundings';
import { XDT_NAMESPACE } from '../project/transforms/namespaces';
import { applyEdits, type Range } from '../xml/range';
import { checkText } from './check';
import { checkEnvironments } from './environments';
import { appenderXml, layoutXml, log4netXml, rootXml } from './framework/example-configs';

const file = (name: string, ...more: string[]) =>
  appenderXml(name, 'FileAppender', `<file value="${name}.log" />`, ...more, layoutXml());
const BASE = log4netXml(file('Main'), file('Audit'), rootXml('Main', 'Audit'));
const transform = (body: string) => `<log4net xmlns:xdt="${XDT_NAMESPACE}">${body}</log4net>`;
const audit = (body: string) => `<appender name="Audit" xdt:Locator="Match(name)">${body}</appender>`;
const SET_FILE = '<file value="x.log" xdt:Transform="SetAttributes" />';

function check(base: string, texts: Record<string, string>, resultsOnly = false) {
  const environments = Object.keys(texts).map((name) => ({ name, config: 'log4net.config', transforms: [name] }));
  const surroundings: Surroundings = { config: 'log4net.config', otherProjects: [], environments, texts };
  return checkEnvironments(base, {}, 'log4net.config', surroundings, resultsOnly);
}

/** Each diagnostic with the characters that it points at. */
function summary(base: string, texts: Record<string, string>, resultsOnly = false) {
  return check(base, texts, resultsOnly).map(({ code, severity, range, elsewhere }) => {
    const { start, end } = (elsewhere?.at as Range | undefined) ?? range;
    return `${severity} ${code} ${elsewhere?.file ?? 'base'}: ${(elsewhere ? texts[elsewhere.file]! : base).slice(start, end)}`;
  });
}

describe('a fault in a transform is named, and its fix mends it', () => {
  test.each([
    ['matches-nothing', 'nearest is "Audit"', audit(SET_FILE).replace('Audit', 'audit')],
    ['matches-nothing', 'nearest is <file>', audit(SET_FILE.replace('file', 'File'))],
    [
      'matches-nothing',
      'Match(value)',
      '<root><level value="WARN" xdt:Locator="Match(value)" xdt:Transform="Replace" /></root>',
    ],
    ['matches-nothing', 'Only an insertion', audit('<threshold value="WARN" xdt:Transform="Replace" />')],
    ['matches-nothing', 'Insert fails', '<Root><appender-ref ref="Main" xdt:Transform="Insert" /></Root>'],
    ['without-locator', 'all 2', `<appender name="Audit">${SET_FILE}</appender>`],
    ['without-locator', 'which is Main', '<root><appender-ref ref="Audit" xdt:Transform="Remove" /></root>'],
    [
      'without-locator',
      'which is Main',
      '<appender name="Audit"><threshold value="WARN" xdt:Transform="Insert" /></appender>',
    ],
    ['ignored', 'Write xdt:Transform', '<root><level value="WARN" xdt:Tranform="Replace" /></root>'],
    ['ignored', 'Write xdt:Transform', '<root><level value="WARN" Transform="Replace" /></root>'],
    ['ignored', 'never reaches Release', '<root xdt:Transform="SetAttributes" a="1"><level value="WARN" /></root>'],
    [
      'ignored',
      'second time',
      '<root xdt:Transform="Replace"><appender-ref ref="Main" xdt:Transform="Insert" /></root>',
    ],
    ['ignored', 'never inserted', '<root><appender-ref ref="New" xdt:Transform="InsertIfMissing" /></root>'],
    ['fails', 'Use Replace', '<root><level value="WARN" xdt:Transform="replace" /></root>'],
    ['fails', 'Use Match', audit(SET_FILE).replace('Match', 'match')],
  ])('%s: %s', (kind, says, body) => {
    const about = (text: string) => check(BASE, { Release: text }).filter(({ code }) => code.startsWith('transform-'));
    const found = about(transform(body));
    expect(found.map(({ code }) => code)).toEqual([`transform-${kind}`]);
    expect(found[0]!.message).toContain(says);
    expect(about(applyEdits(transform(body), found[0]!.elsewhere!.fixes![0]!.edits()))).toEqual([]);
  });
});

test.each([
  audit(SET_FILE),
  audit(`<layout type="log4net.Layout.PatternLayout" />${SET_FILE}`),
  '<root><level value="WARN" xdt:Transform="Replace" /></root>',
  '<root><appender-ref xdt:Transform="RemoveAll" /><appender-ref ref="Main" xdt:Transform="Insert" /></root>',
  '<logger name="None" xdt:Transform="Remove" xdt:SupressWarnings="true" />',
  '<appender><file value="x.log" xdt:Locator="Condition(@value=\'Main.log\')" xdt:Transform="Replace" /></appender>',
])('a sound transform gets no diagnostic: %s', (body) => {
  expect(summary(BASE, { Release: transform(body) })).toEqual([]);
});

test('a wrong namespace is reported once, and an import is not judged', () => {
  const wrong = transform(audit(SET_FILE)).replace('http:', 'https:');
  const importing = transform('<xdt:Import assembly="A" namespace="A" /><root xdt:Transform="Merge" />');
  expect(summary(BASE, { Release: wrong, Debug: importing }).sort()).toEqual([
    'hint transform-fails Debug: xdt:Import',
    `warning transform-ignored Release: ${XDT_NAMESPACE.replace('http:', 'https:')}`,
  ]);
});

test('the part of a transform that does not concern log4net is passed over', () => {
  const section =
    '<configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" /></configSections>';
  const Release = `<configuration xmlns:xdt="${XDT_NAMESPACE}"><system.web xdt:Transform="Nothing" /><a b="1" />
    <log4net><root><level value="WARNING" xdt:Transform="Replace" /></root></log4net></configuration>`;
  expect(summary(`<configuration>${section}${BASE}</configuration>`, { Release })).toEqual([
    'error unknown-level Release: WARNING',
  ]);
});

test('a new fault is traced to the transform that wrote it, with a fix there', () => {
  const Release = transform('<root><level value="WARNING" xdt:Transform="SetAttributes" /></root>');
  const [found] = check(BASE, { Release });
  expect(found!.message).toMatch(/^In Release: /);
  expect(applyEdits(Release, found!.elsewhere!.fixes![0]!.edits())).toBe(Release.replace('WARNING', 'WARN'));
});

test('a fault that environments cause in the base is reported once, with their names', () => {
  const removing = transform('<appender name="Audit" xdt:Locator="Match(name)" xdt:Transform="Remove" />');
  expect(summary(BASE, { Release: removing, Test: removing })).toEqual(['error unknown-appender-ref base: Audit']);
  expect(check(BASE, { Release: removing, Test: removing })[0]!.message).toMatch(/^In Release and Test: /);
});

test('a fault of the base is not repeated, and is left out where only a result without it is asked for', () => {
  const base = BASE.replace('INFO', 'INFOS');
  const Release = transform('<root><level value="WARN" xdt:Transform="Replace" /></root>');
  const Test = transform(audit(SET_FILE));
  expect(summary(base, { Release, Test })).toEqual(['error unknown-level base: INFOS']);
  expect(summary(base, { Test }, true)).toEqual(['error unknown-level base: INFOS']);
  expect(summary(base, { Release }, true)).toEqual([]);
});

test('what a transform uses or supplies is neither unused nor missing, except where it is not supplied', () => {
  const base = log4netXml(file('Main'), file('Live'), file('Spare'), rootXml('Main', 'New')).replace(
    'INFO',
    '#{Level}',
  );
  const Release = transform(`${file('New').replace('>', ' xdt:Transform="Insert">')}
    <root><level value="WARN" xdt:Transform="Replace" /><appender-ref ref="Live" xdt:Transform="Insert" /></root>`);
  expect(summary(base, { Release })).toEqual(['hint unused-appender base: Spare']);
  const Test = transform('<root><level value="WARN" xdt:Transform="Replace" /></root>');
  expect(check(base, { Release, Test }).at(-1)!.message).toMatch(/^In Test: .*New/);
});

test('a transform that lacks its attributes is not judged as a config', () => {
  const codes = checkText(transform('<root><level value="WARN" /></root>')).map(({ code }) => code);
  expect(codes).toEqual(['transform-fragment']);
});
