import { expect, test } from 'vitest';
import { explain } from '../../../analysis/explain/explain';
import { play } from '../../../analysis/run/play';
import { loadOrThrow } from '../../../engine/load';
import { plainText } from '../../../text/phrase';
import { viewsOf } from '../../../views/view';
import { overviewLines } from './overview-lines';

const LAYOUT = '<layout type="log4net.Layout.SimpleLayout" />';
const CONFIG = `<log4net>
  <appender name="Out" type="log4net.Appender.ConsoleAppender"><threshold value="WARN" />${LAYOUT}</appender>
  <appender name="Bare" type="log4net.Appender.ConsoleAppender" />
  <appender name="Idle" type="log4net.Appender.ConsoleAppender">${LAYOUT}</appender>
  <root><level value="INFO" /><appender-ref ref="Out" /></root>
  <logger name="Audit" additivity="false"><level value="ALL" /><appender-ref ref="Bare" /></logger>
</log4net>`;

const log = (logger: string, level: string) => ({ log: { logger, level, message: 'm' } });
const steps = [log('A', 'DEBUG'), log('A', 'INFO'), log('A', 'WARN'), log('Audit', 'INFO')];
const viewFor = viewsOf(play(loadOrThrow(CONFIG), { version: 1, steps }));
const subject = { logger: null };

test('with no event selected, the view has no route, and the overview tells the whole config', () => {
  const view = viewFor({ subject, isOverview: true }, { explain });
  expect([view.why, view.explanation]).toEqual([undefined, undefined]);
  expect(overviewLines(view).map(plainText)).toEqual([
    'root is at INFO, and hands events to Out.',
    'Audit (ALL) has a level of its own.',
    'Audit has appenders of its own.',
    'Audit is not additive, so its events go no further up.',
    'Idle is attached to no logger.',
    'Of the 4 events listed, 1 is taken by an appender, 2 are filtered out and 1 is lost to a fault.',
  ]);
});

test('a level and a threshold filter an event out, and a failed write is a fault', () => {
  const stopsOf = (event: number) =>
    viewFor({ subject, event }, { explain })
      .explanation?.lines.filter(({ mark }) => mark === 'stop')
      .map(({ isFiltered }) => isFiltered ?? false);
  expect([0, 1, 2, 3].map(stopsOf)).toEqual([[true], [true], [], [false]]);
});
