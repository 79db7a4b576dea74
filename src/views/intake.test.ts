import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import { intakeOf } from './intake';

const set = (name: string, value: string) => `<${name} value="${value}" />`;
const filter = (type: string, ...settings: string[]) =>
  `<filter type="log4net.Filter.${type}Filter">${settings.join('')}</filter>`;
const DENY = set('acceptOnMatch', 'false');
const DENY_ALL = filter('DenyAll');
const threshold = (level: string) => set('threshold', level);
const range = (min: string, max: string, more = '') =>
  filter('LevelRange', min && set('levelMin', min), max && set('levelMax', max), more);
const level = (name: string, more = '') => filter('LevelMatch', set('levelToMatch', name), more);
const logger = (name: string, more = '') => filter('LoggerMatch', set('loggerToMatch', name), more);
const text = (sought: string, more = '') => filter('StringMatch', set('stringToMatch', sought), more);

test.each<[string | undefined, string]>([
  [undefined, ''],
  [undefined, threshold('ALL')],
  [undefined, level('FATAL')],
  [undefined, filter('StringMatch', DENY)],
  ['WARN and above', threshold('WARN')],
  ['DEBUG and above', threshold('FINE')],
  ['takes nothing', threshold('OFF')],
  ['takes nothing', threshold('ERROR') + range('DEBUG', 'INFO')],
  ['takes nothing', DENY_ALL + level('INFO')],
  ['ERROR only', range('ERROR', 'ERROR')],
  ['ERROR only', level('ERROR') + DENY_ALL],
  ['DEBUG and INFO only', range('DEBUG', 'INFO')],
  ['DEBUG, INFO and WARN only', level('DEBUG') + level('INFO') + level('WARN') + DENY_ALL],
  ['INFO to FATAL', range('INFO', 'FATAL')],
  ['up to WARN', range('', 'WARN')],
  ['all but FATAL', level('FATAL', DENY)],
  ['INFO and above, but not WARN', threshold('INFO') + level('WARN', DENY)],
  ['not with “ping”', text('ping', DENY)],
  ['takes nothing', text('', DENY)],
  ['only from Shop* or from Web*', logger('Shop') + logger('Web') + DENY_ALL],
  ['not from 3 loggers', logger('A', DENY) + logger('B', DENY) + logger('C', DENY)],
  ['WARN and above, only from Shop*', range('WARN', '', DENY) + logger('Shop') + DENY_ALL],
  ['WARN and above', range('WARN', '') + logger('Shop') + DENY_ALL],
  ['depends on the message and logger', text('ping', DENY) + logger('Shop') + DENY_ALL],
  ['depends on the logger at some levels', level('ERROR') + logger('Shop') + DENY_ALL],
  ['INFO and above, depends on a custom filter', `${threshold('INFO')}<filter type="Shop.Sampler, Shop" />`],
  ['depends on LOG_LEVEL', threshold('${LOG_LEVEL}')],
])('%s: %s', (words, settings) => {
  const { configuration, host } = loadOrThrow(
    `<log4net><appender name="A" type="log4net.Appender.ConsoleAppender">${settings}</appender>
    <root><appender-ref ref="A" /></root></log4net>`,
  );
  expect(configuration.appenders.map((appender) => intakeOf(appender, configuration, host))).toEqual([words]);
});
