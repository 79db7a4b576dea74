import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzAsync } from '../../dotnet/testing/fuzzing';
import { layout, play } from '../../engine/testing/play';
import { parseException } from './exceptions';
import { configOf, read } from './testing/reading';

const AUDIT = '<level><name value="AUDIT" /><value value="45000" /></level>';
const of = fc.constantFrom;
const words = fc.array(of('order', '17', 'Größe', '-', '[x]', 'INFO', '<a&b>', ']]>', '日本'), {
  minLength: 1,
  maxLength: 5,
});
const line = words.map((some) => some.join(' '));
const event = fc.record(
  {
    logger: of('Shop', 'Shop.Orders.Api', 'NHibernate.SQL', '__proto__', 'Repo`1'),
    level: of('DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'FINEST', 'FINE', 'AUDIT'),
    message: fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
    thread: of('1', '27', 'worker-3', 'Order queue'),
    properties: fc.record({ user: of('ann', 'x42') }),
    exception: fc.record({
      type: of('System.IO.IOException'),
      message: of('Disk full'),
      stackTrace: of('   at Shop.Save()\n   at Shop.Main(String[] args)'),
    }),
  },
  { requiredKeys: ['logger', 'level', 'message', 'thread', 'properties'], noNullPrototype: true },
);
const events = fc.array(fc.tuple(event, fc.integer({ min: 0, max: 40_000_000 })), { minLength: 1, maxLength: 6 });
const width = of('', '-5', '5', '-20', '25', '-30.40');
const date = of(
  '%date',
  '%utcdate',
  '%-30d{DATE}',
  '%d{o}',
  '%d{ABSOLUTE}',
  '%d{M/d h:mm:ss.FFF tt}',
  '%d{yyMMdd} %d{HHmmssfff}',
  '%8timestamp',
);
const pattern = fc
  .tuple(
    date,
    fc.shuffledSubarray(['level', 'logger', 'thread', 'property{user}'], { minLength: 4 }),
    fc.array(fc.tuple(width, of(' | ', ';', '] [', ' - ', '%n# ')), { minLength: 4, maxLength: 4 }),
    of('%m%n', '%m%n%exception', '%m%n%n', '%m ~%L%n', '%m%n=====%n'),
  )
  .map(
    ([time, fields, frames, end]) =>
      `${time} ${fields.map((name, at) => `%${frames[at]![0]}${name}${frames[at]![1]}`).join('')}${end}`,
  );
const layouts = fc.oneof(
  { weight: 5, arbitrary: pattern.map((text) => layout(text)) },
  {
    weight: 1,
    arbitrary: of('XmlLayout', 'XmlLayoutSchemaLog4j').map((type) => `<layout type="log4net.Layout.${type}" />`),
  },
);
const hosts = fc.record({
  os: of('windows', 'linux'),
  runtime: of('net', 'netfx'),
  timeZone: of('UTC', 'Asia/Kolkata'),
});

test('events that the engine writes are read back', async () => {
  const property = fc.asyncProperty(
    layouts,
    events,
    hosts,
    of('utf-8', 'utf-16', 'utf-16BE'),
    async (shape, logged, settings, encoding) => {
      const host = { ...settings, log4net: '3', start: '2026-12-31T09:00:00Z' };
      const body = AUDIT + configOf(`<encoding value="${encoding}" />${shape}`);
      const run = play(
        body,
        logged.flatMap(([log, wait]) => [{ log }, { wait }]),
        host,
      );
      const text = Buffer.from(run.files()[0]!.text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
      const replay = await read(body, encoding === 'utf-16BE' ? text.swap16() : text, { host, chunk: 33 });

      const back = replay.sample.map(({ logger, level, message, thread, properties, exception }) => ({
        ...{ logger, level, message, thread },
        properties: { user: properties?.get('user') },
        exception: exception && parseException(exception),
      }));
      expect(back).toEqual(logged.map(([log]) => log));
      expect(replay.sample.map(({ time }) => time)).toEqual(run.events.map(({ time }) => time));
      expect(replay.kinds.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(text.length);
    },
  );
  await fuzzAsync(property, 150);
});

test('any bytes can be read with any pattern, and every byte and line is counted', async () => {
  const part = of(
    ..."%m %n %c %c{1} %-5p %.1p %d %d{dMyHms} %d{' %3.2t %x %P %exception %r %L %M %w %20m %".split(' '),
    ' ',
    '-',
  );
  const scrap = fc.oneof(
    of(
      '\n',
      '\r',
      '\r\n',
      ' ',
      '-',
      'INFO ',
      '2026-03-14 09:26:53,000',
      '   at A.B()',
      'A.Exception: x',
      '<event logger="a">',
      '</event>',
      '<![CDATA[',
      '&x;',
    ).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 5 }),
  );
  const property = fc.asyncProperty(
    fc.array(part, { maxLength: 12 }),
    fc.array(scrap, { maxLength: 60, size: 'max' }),
    fc.integer({ min: 1, max: 50 }),
    async (parts, scraps, chunk) => {
      const [bytes, choice] = [Buffer.concat(scraps), { pattern: parts.join('') || '%m' }];
      const replay = await read('', bytes, { chunk, choice });
      expect(replay.bytes).toBe(bytes.length);
      expect((await read('', bytes, { chunk })).bytes).toBe(bytes.length);
      expect(replay).toEqual(await read('', bytes, { chunk: 10_000, choice }));
      if (!choice.pattern.includes('%n'))
        expect(replay.events + replay.misfits.count + replay.continued.count + replay.margins).toBe(replay.lines);
    },
  );
  await fuzzAsync(property, 150);
});
