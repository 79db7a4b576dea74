// Each fix is held to what its title promises, by running the repaired config.
import { expect, test } from 'vitest';
import { parseScenario, type HostSettings } from '../engine/scenario';
import { resultOf } from '../engine/testing/result';
import { appender, config, filter, fixed, layout, log, refs, set } from './testing/checking';

const HOST: HostSettings = { os: 'linux', env: { DIR: 'logs', A_PASSWORD: 'x' }, properties: { job: 'night' } };
const EVENTS = [log('i'), log('e', 'ERROR', 'Shop.Api')];

const run = (text: string, steps: unknown[] = EVENTS, host = HOST) => resultOf(text, parseScenario({ host, steps }));
const screen = (body = '', pattern?: string) => appender('A', 'Console', body + layout(pattern));
const file = (values: Record<string, string | number | boolean>, type = 'RollingFile') =>
  appender('A', type, set(values) + layout());
const buffer = (values: Record<string, string | number | boolean>, pattern?: string) =>
  appender('A', 'BufferingForwarding', set(values) + refs('B')) + appender('B', 'Console', layout(pattern));
const root = (more = '') => `<root>${more}${refs('A')}</root>`;

test.each([
  ['malformed-xml', '', config(screen('', '%m &%n')), 'i &\ne &\n'],
  ['malformed-xml', 'Close <level>', config(screen(), root('<level value="ERROR">')), 'e\n'],
  ['malformed-xml', 'Change it', config(screen(), `<root>${refs('A')}</Root>`), 'i\ne\n'],
  ['no-log4net-element', '', config(screen()).replaceAll(/(?<=<\/?)log4net/g, 'Log4Net'), 'i\ne\n'],
  ['unknown-appender-ref', 'Refer', config(screen(), `<root>${refs('a')}</root>`), 'i\ne\n'],
  ['unused-appender', 'Attach', config(screen(), ''), 'i\ne\n'],
  ['forwarding-cycle', '', config(appender('A', 'Forwarding', refs('B', 'A')) + appender('B', 'Console')), 'i\ne\n'],
  ['unknown-type', '', config(screen().replace('log4net.Appender.', '')), 'i\ne\n'],
  ['unknown-property', 'threshold', config(screen(set({ level: 'ERROR' }))), 'e\n'],
  [
    'invalid-value',
    'Use false',
    config(screen(filter('StringMatch', { stringToMatch: 'i', acceptOnMatch: 'no' }))),
    'e\n',
  ],
  ['unknown-level', 'WARN', config(screen(), root(set({ level: 'Warning' }))), 'e\n'],
  ['unknown-level', 'Declare', config(screen(), root(set({ level: 'AUDIT' }))), 'e\n'],
  [
    'unknown-level',
    'Move',
    config(screen(), `${root(set({ level: 'HIGH' }))}<level>${set({ name: 'HIGH', value: 65000 })}</level>`),
    'e\n',
  ],
  [
    'fails-to-load',
    'plain text',
    config(screen(filter('StringMatch', { regexToMatch: '*i(' }) + filter('DenyAll'))),
    '',
  ],
  ['ignored-attribute', 'element', config(screen(), `${root()}<logger name="Shop" level="ERROR" />`), 'e\n'],
  ['setting-repeated', 'Keep this', config(screen(set({ threshold: 'ERROR' }) + set({ threshold: 'INFO' }))), 'e\n'],
  ['setting-repeated', 'Merge', config(screen(), `${root(set({ level: 'ERROR' }))}<root />`), 'e\n'],
  [
    'missing-layout',
    '',
    config(appender('A', 'Console', '')),
    expect.stringMatching(/INFO {2}Shop - i\n.*ERROR Shop.Api - e\n/),
  ],
  ['duplicate-output', 'Drop', config(screen(), `${root()}<logger name="Shop">${refs('A')}</logger>`), 'i\ne\n'],
  ['duplicate-output', 'additivity', config(screen(), `${root()}<logger name="Shop">${refs('A')}</logger>`), 'i\ne\n'],
  [
    'logger-reaches-nothing',
    'additivity',
    config(screen(), `${root()}<logger name="Shop" additivity="false" />`),
    'i\ne\n',
  ],
  [
    'wildcard-logger-name',
    '',
    config(screen(), `${root()}<logger name="Shop.*">${set({ level: 'ERROR' })}</logger>`),
    'e\n',
  ],
  ['appender-gets-nothing', '', config(screen(filter('DenyAll'))), 'i\ne\n'],
  ['filter-chain-denies-nothing', '', config(screen(filter('LevelMatch', { levelToMatch: 'ERROR' }))), 'e\n'],
  [
    'unreachable-filter',
    'Move',
    config(screen(filter('DenyAll') + filter('StringMatch', { stringToMatch: 'e' }))),
    'e\n',
  ],
  [
    'unreachable-filter',
    'go on',
    config(
      screen(
        filter('LevelRange', { levelMin: 'INFO' }) +
          filter('StringMatch', { stringToMatch: 'i', acceptOnMatch: false }),
      ),
    ),
    'e\n',
  ],
  ['empty-level-range', '', config(screen(filter('LevelRange', { levelMin: 'FATAL', levelMax: 'WARN' }))), 'e\n'],
  ['misread-converter', '', config(screen('', '%msg%n')), 'i\ne\n'],
  ['misread-converter', '%%', config(screen('', '%m 5% %n')), 'i 5% \ne 5% \n'],
  ['suspect-date-format', '', config(screen('', '%d{yyyy-mm} ')), '2026-03 2026-03 '],
  ['no-line-break', '', config(screen('', '%m')), 'i\ne\n'],
  ['backslash-escape', '', config(screen('', '%m\\r\\n')), 'i\ne\n'],
  ['lossy-without-evaluator', 'error', config(buffer({ lossy: true })), 'i\ne\n'],
  ['fix-drops-field', '', config(buffer({ fix: 'Message' }, '%t ')), 'main main '],
  ['not-on-this-platform', 'Managed', config(appender('A', 'ColoredConsole')), 'i\ne\n'],
])('%s: %s', (code, title, text, stdout) => {
  expect(run(fixed(text, code, title, HOST))).toMatchObject({ stdout, errors: [] });
});

const RESTART = [log('1'), log('2'), log('3'), { restart: 'clean' }, log('4')];
const COUNTING = {
  file: 'out/',
  datePattern: "MMdd'.log'",
  staticLogFileName: false,
  preserveLogFileNameExtension: true,
  countDirection: 1,
};

test.each([
  ['pattern-needs-type', '', file({ file: '%property{job}.log' }, 'File'), EVENTS, { '/app/night.log': 'i\ne\n' }],
  ['windows-style-variable', '', file({ file: '%DIR%/a' }, 'File'), EVENTS, { '/app/logs/a': 'i\ne\n' }],
  ['backslash-in-path', '', file({ file: 'logs\\a' }, 'File'), EVENTS, { '/app/logs/a': 'i\ne\n' }],
  [
    'unknown-property',
    'Rolling',
    file({ file: 'a', maximumFileSize: 1, maxSizeRollBackups: 1 }, 'File'),
    EVENTS,
    { '/app/a': 'e\n', '/app/a.1': 'i\n' },
  ],
  [
    'rolling-discards-log',
    'Keep 10',
    file({ file: 'a', rollingStyle: 'Size', maxFileSize: 1 }),
    EVENTS,
    { '/app/a': 'e\n', '/app/a.1': 'i\n' },
  ],
  [
    'backup-limit-misses-dates',
    '',
    file({ file: 'a', maxSizeRollBackups: 1 }),
    [log('1'), { wait: 1e9 }, log('2')],
    { '/app/a': '1\n2\n' },
  ],
  [
    'unquoted-date-literal',
    '',
    file({ file: 'a', datePattern: 'MMdd.log', staticLogFileName: false }),
    EVENTS,
    { '/app/a0314.log': 'i\ne\n' },
  ],
  [
    'suffix-after-extension',
    '',
    file({ file: 'a.log', maxSizeRollBackups: 1, maxFileSize: 1 }),
    EVENTS,
    { '/app/a.log': 'e\n', '/app/a.1.log': 'i\n' },
  ],
])('%s: %s', (code, title, body, steps, files) => {
  expect(run(fixed(config(body), code, title, HOST), steps).files).toEqual(files);
});

test('restart-overwrites-backups: every line survives the restart', () => {
  const host = { ...HOST, log4net: '2' } as const;
  const text = config(file({ ...COUNTING, maxSizeRollBackups: 9, maxFileSize: 1 }));
  const lines = (one: string) => Object.values(run(one, RESTART, host).files).sort();
  expect(lines(text)).not.toContain('2\n');
  expect(lines(fixed(text, 'restart-overwrites-backups', '', host))).toEqual(['1\n', '2\n', '3\n', '4\n']);
});

test('shared-file: with a MinimalLock in each, both write', () => {
  const both = config(
    file({ file: 'a' }, 'File') + file({ file: 'A' }, 'File').replace('name="A"', 'name="B"'),
    `<root>${refs('A', 'B')}</root>`,
  );
  expect(run(fixed(both, 'shared-file', 'MinimalLock'), [log('x')], {}).files).toEqual({ 'C:\\app\\a': 'x\r\nx\r\n' });
});

test('buffer-delays-events: an error gets out before a crash', () => {
  const steps = [...EVENTS, { restart: 'crash' }];
  expect(run(fixed(config(buffer({})), 'buffer-delays-events', 'error'), steps).stdout).toBe('i\ne\n');
});
