import { expect, test } from 'vitest';
import { encodingForCodePage } from '../../dotnet/encodings';
import { loadOrThrow } from '../../engine/load';
import { parseScenario } from '../../engine/scenario';
import { layout, log, play, refs } from '../../engine/testing/play';
import { loadOf, sampleSteps } from './hand-over';
import { savingsOf } from './savings';
import { configOf, fileAppender, read, withPattern } from './testing/reading';

const USUAL = withPattern('%d{HH:mm:ss} %-5p %c - %m%n');
const config = (body: string) => loadOrThrow(`<log4net>${body}</log4net>`);

test('lines that do not fit are listed apart from those of an exception', async () => {
  const lines =
    'cut off\r\n10:00:00 ERROR A - no\nSystem.Exception: x\r   at A.B()\nnoise\n10:00:01 INFO  A - one\ntwo\n10:00:02 IN';
  const { events, misfits, continued, sample } = await read(USUAL, lines);
  expect(events).toBe(2);
  expect(misfits.shown.map(({ number, isJoined }) => [number, isJoined])).toEqual([
    [1, false],
    [5, false],
    [7, true],
    [8, false],
  ]);
  expect(continued.shown.map(({ number }) => number)).toEqual([3, 4]);
  expect(sample[1]?.message).toBe('one\ntwo');
});

test('the layout that says most about the lines wins, unless another is picked', async () => {
  const body =
    fileAppender('Bare', layout('%m%n')) + fileAppender('Thread', layout('%d{HH:mm:ss} %-5p [%t] %c - %m%n')) + USUAL;
  const line = '10:00:00 INFO  [1] Shop - x\n';
  expect((await read(body, line)).appender).toBe('Thread');
  expect((await read(body, '10:00:00 INFO  Shop - x\n')).appender).toBe('App');
  const { notes } = await read(body, line, { choice: { layoutOf: 'Bare' } });
  expect(notes.join()).toMatch(/lacks the logger.*lacks the level/);
});

test('shortened names and display names are read as those of the config', async () => {
  const level = '<level><name value="AUDIT" /><value value="45000" /><displayName value="Audit trail" /></level>';
  const body = `${level}${withPattern('%p %c{1}: %m%n')}<logger name="Shop.Orders" />`;
  const { kinds, notes } = await read(body, 'Audit trail Orders: x\nINFO Cart: y\n');
  expect(kinds).toMatchObject([
    { logger: 'Shop.Orders', level: 'AUDIT' },
    { logger: 'Cart', level: 'INFO' },
  ]);
  expect(notes[0]).toContain('shortens the logger (%c{1})');
  expect((await read(withPattern('%.1p %5.5c %m%n'), 'N rders x\n')).kinds).toMatchObject([
    { level: 'WARN', logger: 'rders' },
  ]);
});

test.each([
  ['PatternLayout', '[Start]&#10;', '[End]&#10;'],
  ['PatternLayout', '[Start]', '[End]'],
  ['DynamicPatternLayout', 'Started %date on %property{log4net:HostName}%n', 'Bye%n'],
])('headers and footers of a %s are no misfits: %s', async (type, header, footer) => {
  const body = configOf(
    `<layout type="log4net.Layout.${type}"><conversionPattern value="%p %c %m%n" /><header value="${header}" /><footer value="${footer}" /></layout>`,
  );
  const { files } = play(body, [log('one'), { restart: 'clean' }, log('two')]);
  const { sample, misfits } = await read(body, files()[0]!.text);
  expect([sample.map(({ message }) => message), misfits.count]).toEqual([['one', 'two'], 0]);
});

test.each([
  [1200, 'Größe', 'UTF-16LE'],
  [1201, 'Größe', 'UTF-16BE'],
  [1252, 'Größe 5 €', 'windows-1252'],
  [1251, 'Заказ принят', 'windows-1251'],
  [932, '注文を受け付けました', 'shift_jis'],
])('code page %i is detected without a mark', async (codePage, message, name) => {
  const bytes = encodingForCodePage(codePage)!.encode(`10:00:00 INFO  A - ${message}\r\n`);
  expect(await read(USUAL, bytes)).toMatchObject({ encoding: name, sample: [{ message, bytes: bytes.length }] });
});

test('the name of a .NET thread stays whole between spaces', async () => {
  const { sample } = await read(withPattern('%p %t %c %m%n'), 'INFO .NET TP Worker Shop it works\n');
  expect(sample).toMatchObject([{ thread: '.NET TP Worker', logger: 'Shop', message: 'it works' }]);
});

test('a code page can be chosen', async () => {
  const bytes = encodingForCodePage(852)!.encode('10:00:00 INFO  A - Łódź\n');
  expect((await read(USUAL, bytes, { choice: { codePage: 852 } })).sample[0]?.message).toBe('Łódź');
});

test('a huge line keeps its ends and its size', async () => {
  const text = `INFO ${'é'.repeat(1_000_000)} [Shop]\n`;
  const replay = await read(withPattern('%p %m [%c]%n'), text, { chunk: 65_536 });
  expect(replay).toMatchObject({
    clipped: 1,
    encoding: 'UTF-8',
    kinds: [{ logger: 'Shop', bytes: Buffer.byteLength(text) }],
  });
  expect(replay.sample[0]?.message.length).toBeLessThan(33_000);
});

test('a pattern of many loose fields gives up on a line that cannot fit', async () => {
  const { misfits } = await read(withPattern(`${'%x '.repeat(60)}!%n`), `${'a '.repeat(5000)}\n`, { chunk: 4096 });
  expect(misfits.count).toBe(1);
});

test('XML needs no layout, and its entities are not expanded', async () => {
  const event = (text: string) => `<event logger="A" timestamp="5" level="INFO"><message>${text}</message></event>\n`;
  const { sample, misfits } = await read(
    USUAL,
    `<!DOCTYPE a [<!ENTITY big "x">]>\n${event('&big;')}${event('a &lt; b')}<event logger="A`,
  );
  expect(sample).toMatchObject([{ message: 'a < b', time: 5 }]);
  expect(misfits.shown.map(({ number }) => number)).toEqual([1, 2, 4]);
});

const LOG = '23:59:58 DEBUG Shop.Db - 0123\n23:59:59 WARN  Shop.Db - 0123\n00:00:02 INFO  Shop - 0123456\n';

test('savings follow levels, filters and double routes', async () => {
  const { kinds } = await read(USUAL, LOG);
  const saving = (body: string) => savingsOf(kinds, 'App', config(USUAL), config(body));
  expect(saving(USUAL).saved).toBe(0);
  const quiet = saving(`${USUAL}<logger name="Shop.Db"><level value="INFO" /></logger>`);
  expect([quiet.saved, quiet.branches.get('Shop')]).toEqual([30, { bytes: 90, kept: 60 }]);
  expect(saving(`${USUAL}<logger name="Shop.Db">${refs('App')}</logger>`).saved).toBe(-60);
  const filter =
    '<filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="x" /><acceptOnMatch value="false" /></filter>';
  expect(saving(configOf(filter + layout()))).toMatchObject({ saved: 0, open: { content: 90 } });
});

test('the rate and the sample run past midnight', async () => {
  const replay = await read(USUAL, LOG);
  const { configuration } = config(USUAL);
  expect(loadOf(replay, configuration)).toMatchObject({ perSecond: 0.5, messageSize: 5 });
  const { steps } = parseScenario({ steps: sampleSteps(replay.sample, configuration) });
  expect(steps.map((step) => ('log' in step ? step.log.level : step))).toEqual([
    'DEBUG',
    { wait: 1000 },
    'WARN',
    { wait: 3000 },
    'INFO',
  ]);
});
