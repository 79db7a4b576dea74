import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { appender, config, filter, layout, log, refs, set } from '../../rules/testing/checking';
import { plainText } from '../../text/phrase';
import { play } from '../run/play';
import { explain } from './explain';
import { printedParts } from './printed-parts';

const screen = (name, body = '') => appender(name, 'Console', body + layout('%m'));
const root = (level, ...names) => `<root>${set({ level })}${refs(...names)}</root>`;
const logger = (name, body, additivity = true) => `<logger name="${name}" additivity="${additivity}">${body}</logger>`;
const buffer = (body) => config(screen('A') + appender('B', 'BufferingForwarding', body + refs('A')), root('ALL', 'B'));
const ON_ERROR = `<evaluator type="log4net.Core.LevelEvaluator">${set({ threshold: 'ERROR' })}</evaluator>`;
const EVENT = log('ping', 'INFO', 'Shop.Orders');

const runOf = (text, steps = [EVENT]) => play(loadOrThrow(text), { version: 1, steps });

function why(text, steps?) {
  const run = runOf(text, steps);
  return explain(run, [...run.simulation.events].at(-1));
}
const sentences = (text, steps?) => why(text, steps).lines.map((line) => plainText(line.text));

test('it tells the whole way up, and a doubled line', () => {
  const loggers = root('WARN', 'A') + logger('Shop', '') + logger('Shop.Orders', set({ level: 'INFO' }) + refs('A'));
  expect(sentences(config(screen('A'), loggers))).toEqual([
    'Shop.Orders is set to INFO, so INFO is on.',
    'Shop.Orders hands it to its appender.',
    'A wrote it.',
    'Shop.Orders is additive, so it goes up to Shop, which has no appender.',
    'Shop is additive, so root hands it to its appender too. Root’s own level, WARN, plays no part.',
    'A wrote it again, so it is written twice: it comes from Shop.Orders and root.',
  ]);
});

test.each([
  ['', []],
  [' threshold="ALL"', []],
  [' threshold="DEBUG"', ['INFO passes the repository’s threshold, DEBUG.']],
  [' threshold="WARN"', ['INFO is below the repository’s threshold, WARN.']],
])('the repository’s threshold is a step only when it can stop an event: <log4net%s>', (attribute, expected) => {
  const told = sentences(config(screen('A')).replace('<log4net', `<log4net${attribute}`));
  expect(told.filter((text) => /^INFO .* repository/.test(text))).toEqual(expected);
});

test('each hop says what became of the event there', () => {
  const picky = screen('B', set({ threshold: 'WARN' }));
  const { lines } = why(config(screen('A') + picky, root('ALL') + logger('Shop', refs('A', 'B'), false)));
  expect(lines.map(({ mark, route }) => [mark, route?.hops.map(({ fate }) => fate)])).toEqual([
    ['pass', []],
    ['up', []],
    ['pass', ['written']],
    ['stop', ['written', 'threshold']],
    ['end', ['written', 'threshold']],
  ]);
});

const noPing = filter('StringMatch', { stringToMatch: 'ping', acceptOnMatch: false });

test.each([
  [config(screen('A', noPing)), 'A dropped it: its filter “Deny if message contains ping” denied it.'],
  [config(screen('A', filter('LevelMatch', { levelToMatch: 'WARN' }))), 'A wrote it: no filter denied it.'],
  [config(screen('A'), root('WARN', 'A')), 'A never sees it: the logger’s level stopped it first.'],
  [config(screen('A'), root('WARN') + logger('Db', refs('A'))), 'A is not on this route: it belongs to Db.'],
  [
    config(screen('A'), root('ALL', 'A') + logger('Shop', '', false)),
    'A is not on this route: it belongs to root, and Shop is not additive.',
  ],
  [config(screen('A'), root('ALL')), 'A is not attached to any logger.'],
  [buffer(noPing), 'A never sees it: B dropped it on the way.'],
  [
    buffer(set({ bufferSize: 3 }) + ON_ERROR),
    'B put it in its buffer. It is released by 3 more events, an event of ERROR or above, or a clean shutdown.',
  ],
  [
    buffer(set({ bufferSize: 3, lossy: true }) + ON_ERROR),
    'B put it in its buffer. It is released by an event of ERROR or above; 3 newer events or a shutdown throw it away.',
  ],
])('case %#', (text, sentence) => {
  expect(sentences(text)).toContain(sentence);
});

test('the number of events that release a buffer is the real one', () => {
  const held = (more) => runOf(buffer(set({ bufferSize: 3 })), [{ ...EVENT, repeat: 1 + more }]).simulation.outputs;
  expect([2, 3].map((more) => held(more).find(({ name }) => name === 'B').buffer.held)).toEqual([3, 0]);
});

test('after a reload, a filter is named from the config that brought it', () => {
  const before = config(screen('A', filter('DenyAll', {})));
  expect(sentences(before, [{ reload: config(screen('A', noPing)) }, EVENT]).join()).toContain('contains ping');
});

test('the route grows step by step, and is marked only once it stops', () => {
  const { lines } = why(config(screen('A', set({ threshold: 'WARN' }))));
  expect(lines.map(({ route }) => [route.loggers.length, route.stopped, route.hops.map((hop) => hop.stopped)])).toEqual(
    [
      [1, false, []],
      [3, false, []],
      [3, false, [true]],
    ],
  );
});

function sources(text, steps?) {
  const run = runOf(text, steps);
  const entry = run.simulation.outputs.find(({ name }) => name === 'A').entries.at(-1);
  return printedParts(run, 'A', entry)?.parts.map((part) => [part.source, part.text]);
}

test('output is split by converter', () => {
  expect(sources(config(appender('A', 'Console', layout('%-5p %c{1}: %m%n'))))).toEqual([
    ['%-5p', 'INFO '],
    [undefined, ' '],
    ['%c{1}', 'Orders'],
    [undefined, ': '],
    ['%m', 'ping'],
    ['%n', '\r\n'],
  ]);
});

test('parts that do not add up to the real text are withheld', () => {
  const reload = config(appender('A', 'Console', layout('%p')));
  expect(sources(config(screen('A')), [{ reload }, EVENT])).toBeUndefined();
});
