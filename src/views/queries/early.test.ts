import { expect, test } from 'vitest';
import type { HostSettings } from '../../engine/scenario';
import { pack, unpacker } from '../packing';
import type { View } from '../view-model';
import { outputsInSight } from './early';
import { view, type ViewRequest } from './view';

const layout = (pattern: string) =>
  `<layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}" /></layout>`;
const configWith = (otherType: string, otherSettings: string) => `<log4net>
  <appender name="Other" type="log4net.Appender.${otherType}">${otherSettings}</appender>
  <appender name="Seen" type="log4net.Appender.FileAppender"><file value="a.log" />${layout('old %m %d{yyyy}')}</appender>
  <root><level value="INFO" /><appender-ref ref="Other" /><appender-ref ref="Seen" /></root>
</log4net>`;
const PLAIN = configWith('FileAppender', `<file value="b.log" />${layout('%m')}`);

/** Shows `text`, edits it, and gives the entries of each output that comes early. */
async function earlyTexts(text: string, [from, to] = ['old', 'new'], host?: HostSettings): Promise<string[][]> {
  const request: ViewRequest = {
    text,
    scenario: { version: 1, host, steps: [{ log: { logger: 'Shop', level: 'INFO', message: 'paid' } }] },
    focus: { subject: { logger: null }, outputs: ['Seen'] },
  };
  await view(pack(request));
  const { outputs } = unpacker<Pick<View, 'outputs'>>()(
    outputsInSight(pack({ ...request, text: text.replace(from, to) })),
  );
  return outputs.map(({ entries }) => entries.map((entry) => entry.text));
}

test('an edit of an appender or of a logger shows early', async () => {
  expect(await earlyTexts(PLAIN)).toEqual([['new paid 2026']]);
  expect(await earlyTexts(PLAIN, ['INFO', 'WARN'])).toEqual([[]]);
});

test.each([
  ['breaks the XML', 'old', '"'],
  ['is outside the content of the section', '<log4net>', '<log4net threshold="OFF">'],
  ['changes the runtime that is guessed', '<root>', '<appender type="log4net.Appender.EventLogAppender" /><root>'],
  ['takes the name of an earlier appender', 'name="Seen"', 'name="Other"'],
  ['takes the file of another appender', 'a.log', 'B.log'],
])('nothing shows early of an edit that %s', async (_, from, to) => {
  expect(await earlyTexts(PLAIN, [from, to])).toEqual([]);
});

test.each([
  ['BufferingForwardingAppender', ''],
  ['MemoryAppender', ''],
  ['ConsoleAppender', '<layout type="log4net.Layout.XmlLayoutSchemaLog4j" />'],
  ['RollingFileAppender', '<file value="a.txt" /><preserveLogFileNameExtension value="true" />'],
])('nothing shows early beside a %s that could change it', async (type, settings) => {
  expect(await earlyTexts(configWith(type, settings))).toEqual([]);
});

test('a second named date format matters only in a release whose cache of dates is faulty', async () => {
  const text = configWith('ConsoleAppender', layout('%d{ABSOLUTE}'));
  expect(await earlyTexts(text, undefined, { log4net: '2.0.0' })).toEqual([]);
  expect(await earlyTexts(text, undefined, { log4net: '3' })).toEqual([['new paid 2026']]);
});
