import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { parseScenario } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import { plainText } from '../../text/phrase';
import { diskView } from './disk-view';
import { textRows } from './text-rows';

function viewOf(settings: string, repeat: number, before: object[] = [], log4net = '3') {
  const scenario = parseScenario({
    host: { timeZone: 'Asia/Tokyo', log4net },
    steps: [...before, { log: { logger: 'A', level: 'INFO', message: 'line' }, repeat }],
  });
  const { configuration, host } = loadOrThrow(
    `<log4net><appender name="R" type="log4net.Appender.RollingFileAppender"><file value="logs/a.log" />
    <rollingStyle value="Size" /><maximumFileSize value="12" />${settings}<layout type="log4net.Layout.PatternLayout" />
    </appender><root><appender-ref ref="R" /></root></log4net>`,
    scenario.host,
  );
  return diskView(simulate(configuration, scenario, host), host);
}

test('backups over the limit are deleted, not lost', () => {
  const view = viewOf('<maxSizeRollBackups value="10" />', 26);
  expect(view.summary).toMatchObject({ lostLines: 0, deleted: { files: 2, lines: 4 } });
  expect(view.summary.files.at(-1)).toMatchObject({ name: 'logs\\a.log.10', modified: '2026-03-14 18:26:53' });
  expect(view.changes(false, 0, 1).map(({ text }) => plainText(text))).toEqual([
    'R renamed logs\\a.log to logs\\a.log.1, because the live file reached its size limit.',
  ]);
});

test('emptying loses lines', () => {
  const view = viewOf('', 5);
  expect(view.summary).toMatchObject({ losses: 2, lostLines: 4, deleted: { files: 0 } });
  expect(view.changes(true, 1, 9).map(({ gone }) => gone)).toEqual([
    { isLoss: true, text: '2 lines lost', sample: ['line', 'line'], more: 0 },
  ]);
  expect(view.content('C:\\app\\logs\\a.log').slice(0, 9)).toEqual([{ line: 1, text: 'line' }]);
});

test('a roll of a held file loses lines in log4net 2, and is put off in 3', () => {
  const [two, three] = ['2', '3'].map((release) =>
    viewOf('<maxSizeRollBackups value="1" />', 3, [{ hold: 'logs/a.log' }], release),
  );
  const refusal = 'R could not rename logs\\a.log, because another program has it open.';
  expect(two.changes(false, 0, 9).map(({ text }) => plainText(text))).toEqual([
    refusal,
    'R emptied logs\\a.log, because the live file reached its size limit, and it cannot be renamed while another program has it open.',
  ]);
  expect(three.changes(false, 0, 9).map(({ text }) => plainText(text))).toEqual([refusal]);
  expect([two.summary.lostLines, three.summary.lostLines]).toEqual([2, 0]);
});

test('events that a held file keeps out are lost lines', () => {
  const lock = '<lockingModel type="log4net.Appender.FileAppender+MinimalLock" />';
  const view = viewOf(lock, 7, [{ hold: 'logs/a.log', share: 'read' }]);
  expect(view.changes(true, 0, 9).map(({ text, gone }) => [plainText(text), gone?.text, gone?.more])).toEqual([
    [
      'R dropped 7 events, because opening C:\\app\\logs\\a.log fails (another program has it open).',
      '7 lines lost',
      2,
    ],
  ]);
});

test('rows keep every character, and show control characters', () => {
  const long = `x${'😀'.repeat(600)}`;
  expect(textRows(`\ufeffa\0\r\n\n${long}\nend`).slice(0, 9)).toEqual([
    { line: 1, text: 'a␀' },
    { line: 2, text: '' },
    { line: 3, text: long.slice(0, 1001) },
    { text: long.slice(1001) },
    { line: 4, text: 'end' },
  ]);
  expect(textRows('').count).toBe(0);
});
