import { expect, test } from 'vitest';
import { read, withPattern } from '../testing/reading';
import { LOGGED, logWrittenWith } from '../testing/written-log';

const USUAL = '%date [%thread] %-5level %logger - %message%newline';
const BARE = withPattern('%m%n');
const chunk = 65_536;

test.each([
  USUAL,
  '%date [%thread] %-5level %logger [%ndc] - %message%newline',
  '%date %thread %level %logger: %message%newline',
  '%date{HH:mm:ss.fff} %5level %logger %message%newline',
  '%date{dd.MM.yyyy HH:mm:ss}|%-7level|%thread|%logger|%message%newline',
  '[%date{yyyy-MM-ddTHH:mm:ss.fffK}] [%-5level] [%logger] %message%newline',
  '%-5level %date{dd MMM yyyy HH:mm:ss,fff} (%thread) %-30logger - %message%newline',
  '%date %level %logger - %message%newline ',
  '%timestamp [%thread] %level %logger - %message%newline',
  'Time: %date%newlineLevel: %level%newlineSource: %logger%newline%message%newline',
])('%s is inferred as it was written', async (pattern) => {
  const replay = await read(BARE, logWrittenWith(pattern), { chunk });
  expect(replay).toMatchObject({ pattern, isInferred: true, events: LOGGED.length, appender: undefined });
});

test.each([
  '%d{M/d/yyyy h:mm:ss tt} %-5p [%P{user}] [%t] %c %x - %m%n%exception',
  '%d{yyyyMMdd HHmmss};%p;%c;%m%n',
  '%d\t%p\t%c\t%m%n',
  '%d [%t:%p] %c:%L %m%n',
  '%d %-5p %m [%c]%n',
  '%c %p %m%n',
])('level and logger are recovered from a log of %s', async (pattern) => {
  const { sample, events } = await read(BARE, logWrittenWith(pattern), { chunk });
  expect(events).toBe(LOGGED.length);
  const everySecond = LOGGED.filter((_, at) => at % 2 === 0);
  const told = ({ logger, level }: (typeof sample)[number] | (typeof LOGGED)[number]) => `${level} ${logger}`;
  expect(sample.map(told).join()).toBe(everySecond.map(told).join());
});

test.each(['Shop.Cart is empty', 'Calling Shop.Cart.Add now', 'Order accepted', 'Status: fine'])(
  'the message "%s" is not taken for a logger',
  async (message) => {
    const { pattern } = await read('', `10:00:00 INFO  - ${message}\n10:00:01 DEBUG - ${message}\n`);
    expect(pattern).toBe('%date{HH:mm:ss} %-5level - %message%newline');
  },
);

test.each(['INFO ', ' INFO', 'INFO'])('the level "%s" is read after a long run of another', async (level) => {
  const [short, long] = [`10:00:01 ${level} Shop.Db - b\n`, '10:00:00 DEBUG Shop.Db - a\n'];
  for (const text of [long.repeat(1000) + short, short.repeat(1000) + long])
    expect(await read('', text, { chunk })).toMatchObject({ events: 1001, kinds: [{ events: 1000 }, { events: 1 }] });
});

test('a method behind the logger is not taken for a part of its name', async () => {
  const { kinds } = await read('', 'INFO Shop.Cart.AddItem - a\nINFO Shop.Cart.SaveAsync - b\n');
  expect(kinds).toMatchObject([{ logger: 'Shop.Cart', events: 2 }]);
});

test('no pattern is inferred from messages that mention a time or a level', async () => {
  expect(await read(BARE, logWrittenWith('%m%n'), { chunk })).toMatchObject({
    isInferred: false,
    matchesAnything: true,
  });
});

test('a layout of the config wins unless the inferred pattern explains more', async () => {
  const text = logWrittenWith(USUAL);
  expect(await read(withPattern(USUAL), text, { chunk })).toMatchObject({ appender: 'App', isInferred: false });
  expect(await read(withPattern('%d %m%n'), text, { chunk })).toMatchObject({ pattern: USUAL, isInferred: true });
  const picked = await read(BARE, text, { chunk, choice: { layoutOf: 'App' } });
  expect(picked).toMatchObject({ pattern: '%m%n', isInferred: false });
});

test.each(['%m%n', '%c %m%n', '%t: %m%n'])('%s is no fit for a text that is no log', async (pattern) => {
  const replay = await read(withPattern(pattern), 'Dear reader: hello\nthis is: a letter\n');
  expect(replay).toMatchObject({ isInferred: false, matchesAnything: true, layouts: [{ fit: undefined }] });
  expect(replay.notes[0]).toContain('no pattern could be inferred');
});
