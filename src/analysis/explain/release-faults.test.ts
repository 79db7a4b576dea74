import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { appender, layout, log, refs } from '../../engine/testing/play';
import { plainText } from '../../text/phrase';
import { play } from '../run/play';
import { explain } from './explain';

const screen = (body: string): string => appender('A', 'Console', body);
const buffer = (target: string, fix = 'All'): string =>
  appender('A', 'BufferingForwarding', `<fix value="${fix}" />${refs('B')}`) + appender('B', 'Console', target);
const BY_PROPERTY =
  '<filter type="log4net.Filter.PropertyFilter"><key value="k" /><stringToMatch value="v" /></filter>';

test.each([
  ['2.0.10', 'net', buffer(layout()), 'Shop', 'log4net 2.0.10 on .NET asks Windows for the user name'],
  [
    '2.0.10',
    'net',
    screen(BY_PROPERTY + layout()),
    'Shop',
    'A could not write it: log4net 2.0.10 on .NET asks Windows',
  ],
  ['2.0.13', 'netfx', screen('<layout type="log4net.Layout.XmlLayoutSchemaLog4j" />'), 'Shop', 'the prefix log4j'],
  ['2.0.8', 'netfx', buffer(layout('%type'), 'Message'), 'Shop', 'its fix lacks LocationInfo'],
  ['2.0.0', 'netfx', screen(layout('%stacktrace{2}')), 'Shop', 'more frames'],
  ['2.0.0', 'netfx', screen(layout()), '.Shop', 'whose name starts with a dot'],
] as const)('on %s for %s it names the cause of a loss (%#)', (log4net, runtime, appenders, logger, cause) => {
  const host = { log4net, runtime, os: 'linux' } as const;
  const loaded = loadOrThrow(`<log4net>${appenders}<root>${refs('A')}</root></log4net>`, host);
  const run = play(loaded, { version: 1, host, steps: [log('x', 'INFO', logger)] });
  const [event] = run.simulation.events;
  const stops = explain(run, event).lines.filter(({ mark }) => mark === 'stop');
  expect(stops.map(({ text }) => plainText(text))).toEqual([expect.stringContaining(cause)]);
});
