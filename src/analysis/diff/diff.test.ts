import { describe, expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { appender, config, filter, layout, refs, set } from '../../rules/testing/checking';
import { diffOf } from './diff';

const changes = (before: string, after: string, hosts = [{}, {}]) =>
  diffOf(loadOrThrow(before, hosts[0]), loadOrThrow(after, hosts[1])).changes.map(({ text }) => text);
const screen = (body = '', loggers = '', pattern?: string) =>
  config(
    appender('A', 'Console', body + layout(pattern)),
    `<root>${set({ level: 'INFO' })}${refs('A')}</root>${loggers}`,
  );
const logger = (name: string, body: string) => `<logger name="${name}">${body}</logger>`;
const rolling = (values: object) =>
  config(
    appender(
      'A',
      'RollingFile',
      set({ file: 'a.log', rollingStyle: 'Size', maxSizeRollBackups: 5, ...values }) + layout(),
    ),
  );
const denying = (text: string) => filter('StringMatch', { stringToMatch: text, acceptOnMatch: false });

describe('two spellings of one behaviour', () => {
  test.each([
    ['a threshold and a range', screen(set({ threshold: 'WARN' })), screen(filter('LevelRange', { levelMin: 'WARN' }))],
    ['a level that was inherited', screen(), screen('', logger('Shop', set({ level: 'info' })))],
    [
      'short and long converters',
      screen('', '', '%d{ISO8601} %-5p %m%n'),
      screen('', '', '%date %-5level %message%newline'),
    ],
    ['another name', screen(), screen().replaceAll('"A"', '"Screen"')],
    ['the order of denials', screen(denying('a') + denying('b')), screen(denying('b') + denying('a'))],
    [
      'a size in other units, a default, an idle setting',
      rolling({ maximumFileSize: '1MB' }),
      rolling({ maxFileSize: 1048576, appendToFile: true, datePattern: 'MM', file: './A.LOG' }),
    ],
    [
      'a plain forwarder',
      screen(),
      screen()
        .replace(refs('A'), refs('F'))
        .replace('<root>', `${appender('F', 'Forwarding', refs('A'))}<root>`),
    ],
    ['an unused appender', screen(), screen().replace('<root>', `${appender('B', 'Console')}<root>`)],
  ])('%s', (_, before, after) => {
    expect(changes(before, after)).toEqual([]);
  });
});

test.each([
  [screen(), screen('', logger('Shop', set({ level: 'DEBUG' }))), 'From Shop, A gains DEBUG.'],
  [
    screen('', logger('Shop', set({ level: 'INFO' }))),
    screen('', logger('Shop', set({ level: 'INFO' }))).replace('INFO', 'ERROR'),
    'From every logger but Shop, A loses INFO, WARN.',
  ],
  [screen(), screen('', logger('Shop', refs('A'))), 'From Shop, A gets INFO and above twice in place of once.'],
  [
    screen(),
    screen(denying('ping')),
    'From every logger, A gets INFO and above only in part (depends on the message).',
  ],
  [screen(denying('ping')), screen(denying('pong')), expect.stringContaining('cannot tell which events')],
  [
    screen(),
    screen(filter('LoggerMatch', { loggerToMatch: 'Noisy', acceptOnMatch: false })),
    'From Noisy, A loses INFO and above.',
  ],
  [
    screen(),
    screen('', '', '%p %m%n'),
    'A prints an event as "ERROR Order 17 failed\\n" in place of "Order 17 failed\\n".',
  ],
  [screen('', '', '%P{a}'), screen('', '', '%P{b}'), 'The layout of A changes from %P{a} to %P{b}.'],
  [
    rolling({}),
    rolling({ maxSizeRollBackups: 2 }),
    'A now rolls at 10 MB, and keeps 2 backups. (Before: rolls at 10 MB, and keeps 5 backups.)',
  ],
  [rolling({}), rolling({ file: 'b.log' }), 'A writes to C:\\app\\b.log in place of C:\\app\\a.log.'],
  [
    screen(),
    screen(set({ target: 'Console.Error' })),
    'The target of A changes from "Console.Out" to "Console.Error".',
  ],
  [
    screen(),
    screen()
      .replace(refs('A'), refs('F'))
      .replace('<root>', `${appender('F', 'BufferingForwarding', refs('A'))}<root>`),
    'Events for A pass a buffer of 512, in place of no buffer.',
  ],
])('change %#', (before, after, sentence) => {
  expect(changes(before, after)).toEqual([sentence]);
});

test('a secret is not printed', () => {
  const mail = (password: string) => config(appender('A', 'Smtp', set({ password }) + layout()));
  expect(changes(mail('one'), mail('two'))).toEqual(['The password of A changes.']);
});

test.each([
  ['account', (secret: string) => `<account type="My.Account, My">${set({ user: 'me', password: secret })}</account>`],
  ['url', (secret: string) => set({ url: `https://me:${secret}@example.com` })],
])('nor is a secret within the %s, on either side', (name, setting) => {
  const sender = (body: string) => config(`<appender name="A" type="My.Sender, My">${body}</appender>`);
  const [one, two, none] = [sender(setting('one')), sender(setting('two')), sender(set({ [name]: 'plain' }))];
  for (const sides of [
    [one, two],
    [one, none],
    [none, one],
  ] as const)
    expect(changes(sides[0], sides[1])).toEqual([`The ${name} of A changes.`]);
});

test('a move to Linux names what is lost and why', () => {
  const text = config(appender('A', 'ColoredConsole'));
  const diff = diffOf(loadOrThrow(text), loadOrThrow(text, { os: 'linux' }));
  expect(diff.changes.map(({ kind }) => kind)).toEqual(['appender', 'routing', 'format']);
  expect(diff.notes).toEqual([expect.stringContaining('works only on Windows')]);
});

test('a move from log4net 2 to 3 changes the text of a syslog', () => {
  const versions = [{ log4net: '2' }, { log4net: '3' }];
  const syslog = config(appender('A', 'RemoteSyslog'));
  expect(changes(syslog, syslog, versions)).toContainEqual(expect.stringContaining('prints an event as'));
});
