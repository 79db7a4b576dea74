import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import { filter, layout, refs, set } from '../../rules/testing/checking';
import { diffOf } from './diff';

const diff = (before: string, after: string, host?: HostSettings) =>
  diffOf(loadOrThrow(before, host), loadOrThrow(after, host));
const typed = (name: string, type: string, body: string) =>
  `<appender name="${name}" type="${type}">${body}</appender>`;
const own = (name: string, kind: string, body: string) => typed(name, `log4net.Appender.${kind}Appender`, body);
const config = (parts: string, root = refs('A'), attributes = '') =>
  `<log4net${attributes}>${parts}<root>${root}</root></log4net>`;
const one = (kind: string, body: string) => config(own('A', kind, body));
const screen = (body = '', pattern?: string) => one('Console', body + layout(pattern));
const file = (values: object, kind = 'File') => one(kind, set({ file: 'a.log', ...values }) + layout());
const computed = (pattern: string) =>
  one('File', `<file type="log4net.Util.PatternString" value="${pattern}" />${layout()}`);
const both = (order: string, a: string, b: string) => config(a + b, [...order].map((name) => refs(name)).join(''));
const toFile = (name: string, path: string, body = '') => own(name, 'File', set({ file: path }) + body + layout());
const toScreen = (name: string, body = '') => own(name, 'Console', body + layout(`${name} %m`));
const converting = (type: string) =>
  one(
    'Console',
    `<layout type="log4net.Layout.PatternLayout"><converter>${set({ name: 'q', type })}</converter>${set({ conversionPattern: '%q' })}</layout>`,
  );
const buffer = (inBuffer: string, inTarget: string) =>
  config(own('A', 'BufferingForwarding', inBuffer + refs('B')) + toScreen('B', inTarget));
const database = (connectionType: string, ...names: string[]) =>
  one(
    'AdoNet',
    set({ connectionType, commandText: 'Add' }) +
      names.map((parameterName) => `<parameter>${set({ parameterName })}${layout()}</parameter>`).join(''),
  );
const text = (stringToMatch: string, acceptOnMatch = true) => filter('StringMatch', { stringToMatch, acceptOnMatch });
const DENY_ALL = filter('DenyAll', {});
const WARN = set({ threshold: 'WARN' });

test.each([
  [file({ file: '${A}\\a.log' }), file({ file: '${B}\\a.log' }), 'The file of A changes from "${A}'],
  [file({}), file({ file: 'a${B}.log' }), 'The file of A changes from "a.log" to "a${B}.log".'],
  [computed('%property{A}.log'), computed('%property{B}.log'), '%property{B}'],
  [computed('%appSetting{A}.log'), computed('%appSetting{B}.log'), '%appSetting{B}'],
  [computed('%processid.log'), file({ file: '2.log' }), '%processid'],
  [computed('%date{HH}.log'), computed('%date{hh}.log'), '%date{hh}'],
  [screen(set({ threshold: '${A}' })), screen(set({ threshold: '${B}' })), 'The threshold of A'],
  [screen('', '%m${A}'), screen('', '%m${B}'), 'The layout of A'],
  [screen(text('${A}')), screen(text('${B}')), 'The filter of A'],
  [file({ appendToFile: '#{A}' }), file({ appendToFile: '#{B}' }), '"#{A}" to "#{B}"'],
  [config('', set({ level: '$(A)' })), config('', set({ level: '$(B)' })), 'The level of root'],
  [config(toScreen('A'), refs('$(A)')), config(toScreen('A'), refs('$(B)')), 'differ in root'],
  [config(typed('A', '$(A)', '')), config(typed('A', '$(B)', '')), '$(B)'],
  [config('', '', ' threshold="__A__"'), config('', '', ' threshold="__B__"'), 'differ in <log4net>'],
  [file({}), file({ file: 'C:\\app\\a.log' }), 'if the application is not in C:\\app'],
  [
    file({ datePattern: 'yyyyMMddHH' }, 'RollingFile'),
    file({ datePattern: 'yyyyMMddhh' }, 'RollingFile'),
    'on other days',
  ],
  [config(typed('A', 'One.Sink, One', '')), config(typed('A', 'Two.Sink, Two', '')), 'A is a Two.Sink, Two'],
  [converting('My.One, My'), converting('My.Two, My'), 'a converter'],
  [screen('', '%m%n'), screen('', '%m&#10;'), 'The layout of A'],
  [
    both('AB', toFile('A', 'a'), toFile('B', 'a', WARN)),
    both('BA', toFile('A', 'a'), toFile('B', 'a', WARN)),
    'in the order B, A, in place of A, B. The first may lock',
  ],
  [
    both('AB', toScreen('A'), toScreen('B')),
    both('BA', toScreen('A'), toScreen('B')),
    'get an event in the order B, A',
  ],
  [config(''), config(toFile('A', 'a', DENY_ALL)), 'is new'],
  [
    config(`${toScreen('A')}<logger name="Shop">${set({ level: 'OFF' })}</logger>`),
    config(toScreen('A', filter('LoggerMatch', { loggerToMatch: 'Shop', acceptOnMatch: false }))),
    'From other loggers that start with Shop, A loses',
  ],
  [screen(WARN), screen(filter('LevelRange', { levelMin: 'WARN', levelMax: 'FATAL' })), 'A loses EMERGENCY.'],
  [
    screen(set({ threshold: 'ERROR' })),
    screen(filter('LevelMatch', { levelToMatch: 'ERROR' }) + filter('LevelRange', { levelMin: 'FATAL' })),
    'A loses SEVERE to ALERT.',
  ],
  [screen(text('a') + DENY_ALL + text('b')), screen(text('a') + text('b') + DENY_ALL), 'cannot tell which events'],
  [buffer(WARN, ''), buffer('', WARN), 'share a buffer with other events'],
  [
    database('System.Data.Odbc.OdbcConnection', 'a', 'b'),
    database('System.Data.Odbc.OdbcConnection', 'b', 'a'),
    'The parameter of A',
  ],
  [config(''), config('', refs('A'), ' update="Overwrite"'), 'update changes from Merge to Overwrite'],
  ['<log4net configSource="a" />', '<log4net configSource="b" />', 'The configSource changes'],
])('a change that one sample run would miss %#', (before, after, words) => {
  const { changes, assumptions } = diff(before, after);
  expect(changes.map((change) => change.text).join('\n')).toContain(words);
  expect(assumptions).toEqual([]);
  expect(diff(after, before).changes).not.toEqual([]);
  for (const same of [before, after]) expect(diff(same, same).changes).toEqual([]);
});

test.each([
  [file({ file: '${Logs}/a.log' }), file({ file: '${LOGS}\\a.log' })],
  [computed('%P{A}-%date{ISO8601}'), computed('%P{A}-%date')],
  [screen('', '${A} %p %m'), screen('', '${A} %level %message')],
  [screen(set({ threshold: '${A}' })), screen('<param name="Threshold" value="${A}" />').replaceAll('"A"', '"B"')],
  [both('AB', toFile('A', 'a'), toFile('B', 'b')), both('BA', toFile('A', 'a'), toFile('B', 'b'))],
  [
    both('AB', toScreen('A', WARN), toScreen('B', filter('LevelRange', { levelMax: 'INFO' }))),
    both('BA', toScreen('A', WARN), toScreen('B', filter('LevelRange', { levelMax: 'INFO' }))),
  ],
  [screen(text('a')), screen()],
  [database('Npgsql.NpgsqlConnection, Npgsql', 'a', 'b'), database('Npgsql.NpgsqlConnection, Npgsql', 'b', 'a')],
  [config(typed('A', 'My.Sink,My', '')), config(typed('A', 'my.sink, My', ''))],
  [config(''), config('', refs('A'), ' update="Merge" debug="false"')],
])('a harmless rewrite %#', (before, after) => {
  expect(diff(before, after).changes).toEqual([]);
});

test('values that the host gives count as known, and the verdict says so', () => {
  const { changes, assumptions } = diff(file({ file: '${A}.log' }), file({ file: '${B}.log' }), {
    env: { A: 'x', B: 'x' },
  });
  expect(changes).toEqual([]);
  expect(assumptions).toContainEqual(expect.stringContaining('keep their values'));
});

test('a secret beside a variable is not printed', () => {
  const mail = (password: string) => one('Smtp', set({ password }) + layout());
  expect(diff(mail('hunter${A}'), mail('hunter${B}')).changes.map((change) => change.text)).toEqual([
    'The password of A changes.',
  ]);
});
