import { expect, test, vi } from 'vitest';
import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { appender, layout, play, refs } from './testing/play';

vi.mock('../catalog/behaviours/behaviours', { spy: true });

const PATTERN = layout('%date %-5level %logger %thread %property{key} %property %line %type %username %m%n%exception');
const MAIL = '<to value="a@example.com" /><from value="b@example.com" /><smtpHost value="example.com" />';
const APPENDERS = {
  Console: PATTERN,
  AnsiColorTerminal: PATTERN,
  Trace: '<layout type="log4net.Layout.XmlLayout"><prefix value="" /><locationInfo value="true" /></layout>',
  Debug: '<layout type="log4net.Layout.XmlLayoutSchemaLog4j" />',
  LocalSyslog: PATTERN,
  RollingFile: `<file value="app.log" />${PATTERN}`,
  Smtp: `${MAIL}<bufferSize value="2" />${PATTERN}`,
  BufferingForwarding: `<bufferSize value="2" /><fix value="0" />${refs('RollingFile', 'Console')}`,
};
const CONFIG = `${Object.entries(APPENDERS)
  .map(([type, body]) => appender(type, type, body))
  .join('')}<root>${refs(...Object.keys(APPENDERS))}</root>`;
const EVENT = { logger: 'Shop', level: 'INFO', message: 'a < b', thread: '.NET TP Worker', location: { line: 7 } };

test.each(['2.0.12', '3.6.0'])('on %s, more events ask no more questions about the release', (log4net) => {
  function questionsFor(events: number): number {
    vi.mocked(hasBehaviour).mockClear();
    const { outputs } = play(CONFIG, Array(events).fill({ log: EVENT }), { log4net, os: 'linux' });
    expect(outputs).toHaveLength(Object.keys(APPENDERS).length);
    return vi.mocked(hasBehaviour).mock.calls.length;
  }
  // The first run also fills the catalog's caches.
  expect(questionsFor(6)).toBeGreaterThan(0);
  expect(questionsFor(30)).toBe(questionsFor(6));
});
