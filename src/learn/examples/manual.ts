import { SECTION_HANDLER } from '../../editing/section';
import type { Step } from '../../engine/scenario';
import type { Example } from '../example';
import {
  appender,
  config,
  configWith,
  consoleWith,
  containing,
  element,
  evaluator,
  fileWith,
  filter,
  layout,
  log,
  logger,
  loggerApart,
  refs,
  root,
  set,
} from '../markup';

const from = (file: string, line: number): { location: { file: string; line: number } } => ({
  location: { file, line },
});

const aRun: Step[] = [
  log('INFO', 'Shop', 'Starting', from('Program.cs', 14)),
  { wait: 40 },
  log('DEBUG', 'Shop.Stock.Counter', 'Counting shelves', from('Counter.cs', 9)),
  { wait: 12 },
  log('INFO', 'Shop', 'Stopping', from('Program.cs', 17)),
];
const fiveLevels = ['DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'].map((level) =>
  log(level, 'Shop', `An event at ${level}`),
);
const topics = ['The database is slow', 'The ldap server answered', 'Cart loaded'].map((text) =>
  log('INFO', 'Shop', text),
);
const untilWarning = [log('INFO', 'Shop', 'Order placed'), log('WARN', 'Shop', 'Stock is low')];

const printing = (pattern: string): string => appender('Console', 'Console', layout(pattern));
const filtering = (...filters: string[]): string => config(consoleWith(...filters), root('DEBUG', 'Console'));
const plain = config(consoleWith(), root('INFO', 'Console'));

const param = (name: string, value: string): string => element('param', { name, value });
const evaluatorParam = (type: string): string =>
  element('param', { name: 'Evaluator', type }, param('Threshold', 'WARN'));
const buffering = (...settings: string[]): string =>
  config(
    consoleWith(),
    appender('Buffer', 'BufferingForwarding', ...settings, ...refs('Console')),
    root('INFO', 'Buffer'),
  );

function appConfig(handler: string, ...sections: string[]): string {
  const declaration = element('configSections', {}, element('section', { name: 'log4net', type: handler }));
  return `<?xml version="1.0" encoding="utf-8"?>\n${element('configuration', {}, declaration, ...sections, plain.trim())}\n`;
}

const inApplication = { fileName: 'App.config', host: { runtime: 'netfx' }, steps: aRun, pane: 'start-up' } as const;

/** The situations in the Configuration chapter of log4net's manual, in its order. */
export const FROM_THE_MANUAL: readonly Example[] = [
  {
    id: 'basic',
    title: 'Everything to the console',
    purpose: 'The smallest useful config, much like what BasicConfigurator sets up in code.',
    text: config(printing('%-4timestamp [%thread] %-5level %logger %ndc - %message%newline'), root('DEBUG', 'Console')),
    steps: aRun,
  },
  {
    id: 'quiet-namespace',
    title: 'One namespace at WARN',
    purpose: 'Shop.Stock.Counter inherits WARN from Shop.Stock, so its DEBUG event is dropped.',
    text: config(
      printing('%date [%thread] %-5level %logger - %message%newline'),
      root('DEBUG', 'Console'),
      logger('Shop.Stock', 'WARN'),
    ),
    steps: aRun,
  },
  {
    id: 'two-appenders',
    title: 'A console and a rolling file',
    purpose:
      'Two appenders with their own layouts. The console shows the caller’s file and line; the file rolls at 100 KB.',
    text: config(
      printing('%5level [%thread] (%file:%line) - %message%newline'),
      appender(
        'ShopFile',
        'RollingFile',
        set('file', 'shop.log'),
        set('appendToFile', true),
        set('rollingStyle', 'Size'),
        set('maximumFileSize', '100KB'),
        set('maxSizeRollBackups', 2),
        layout(),
      ),
      root('DEBUG', 'Console', 'ShopFile'),
    ),
    steps: aRun,
  },
  {
    id: 'own-file',
    title: 'A file of its own',
    purpose: 'Read directly by XmlConfigurator or the assembly attribute, and able to be watched. Start-up shows how.',
    text: `<?xml version="1.0" encoding="utf-8"?>\n${plain}`,
    steps: aRun,
    pane: 'start-up',
  },
  {
    id: 'app-settings',
    title: 'appSettings that name another file',
    purpose: 'log4net.Config names a file that is read after the attribute’s own, and log4net.Config.Watch watches it.',
    text: appConfig(
      SECTION_HANDLER,
      element(
        'appSettings',
        {},
        element('add', { key: 'log4net.Config', value: 'logging.config' }),
        element('add', { key: 'log4net.Config.Watch', value: 'true' }),
      ),
    ),
    ...inApplication,
  },
  {
    id: 'app-config',
    title: 'A section of App.config',
    purpose:
      'Declared in configSections and read through System.Configuration, which cannot watch it. Web.config is alike.',
    text: appConfig(SECTION_HANDLER),
    ...inApplication,
  },
  {
    id: 'ignored-section',
    title: 'App.config, read directly',
    purpose: 'IgnoreSectionHandler makes .NET pass over the section, and log4net reads the file itself.',
    text: appConfig('System.Configuration.IgnoreSectionHandler'),
    ...inApplication,
  },
  {
    id: 'repository',
    title: 'debug, update and threshold',
    purpose:
      'The attributes of <log4net>. Its threshold, WARN, overrules every logger, and debug fills the internal log.',
    text: configWith(
      { debug: 'true', update: 'Overwrite', threshold: 'WARN' },
      consoleWith(),
      root('DEBUG', 'Console'),
    ),
    steps: fiveLevels,
  },
  {
    id: 'level-range',
    title: 'Filter by a range of levels',
    purpose: 'LevelRangeFilter lets INFO to FATAL through, and denies the rest.',
    text: filtering(filter('LevelRange', set('levelMin', 'INFO'), set('levelMax', 'FATAL'))),
    steps: fiveLevels,
  },
  {
    id: 'one-word',
    title: 'Filter by a word',
    purpose: 'StringMatchFilter accepts messages about the database, and DenyAllFilter drops what is left.',
    text: filtering(containing('database'), filter('DenyAll')),
    steps: topics,
  },
  {
    id: 'two-words',
    title: 'Filter by either of two words',
    purpose: 'Accepting filters in a row mean “or”.',
    text: filtering(containing('database'), containing('ldap'), filter('DenyAll')),
    steps: topics,
  },
  {
    id: 'layout',
    title: 'A pattern layout with context',
    purpose: 'Prints the date, the thread and the nested context (NDC) of each event.',
    text: config(printing('%date [%thread] %-5level %logger [%ndc] - %message%newline'), root('INFO', 'Console')),
    steps: [
      log('INFO', 'Shop', 'Starting'),
      log('INFO', 'Shop', 'Card charged', { thread: '7', ndc: ['order 17', 'pay'] }),
    ],
  },
  {
    id: 'loggers',
    title: 'Root and named loggers',
    purpose: 'Two loggers with a level and an appender of their own. One is additive, and one is not.',
    text: config(
      consoleWith(),
      fileWith('DetailFile', 'detail.log'),
      root('INFO', 'Console'),
      logger('Shop.Orders', 'DEBUG', 'DetailFile'),
      loggerApart('Shop.Data', 'DEBUG', 'DetailFile'),
    ),
    steps: [
      log('INFO', 'Shop', 'Starting'),
      log('DEBUG', 'Shop.Orders', 'Cart loaded'),
      log('DEBUG', 'Shop.Data', 'Query sent'),
    ],
  },
  {
    id: 'renderer',
    title: 'An object renderer',
    purpose:
      'Names a class of yours that prints one type of object. The studio cannot run it: give it a sample text in the Inspector.',
    text: config(
      element('renderer', { renderingClass: 'Shop.OrderRenderer, Shop', renderedClass: 'Shop.Order, Shop' }),
      consoleWith(),
      root('INFO', 'Console'),
    ),
    steps: [{ log: { logger: 'Shop', level: 'INFO', object: { type: 'Shop.Order', text: 'Order 17' } } }],
  },
  {
    id: 'faulty-evaluator',
    title: 'The manual’s faulty evaluator',
    purpose: 'log4net.spi.LevelEvaluator does not exist, so the warning stays in the buffer. Problems offers the fix.',
    text: buffering(param('BufferSize', '20'), evaluatorParam('log4net.spi.LevelEvaluator')),
    steps: untilWarning,
  },
  {
    id: 'params',
    title: 'Nested <param> elements',
    purpose: 'Each parameter sets a property of its parent. With the right evaluator type, a warning sends the buffer.',
    text: buffering(param('BufferSize', '20'), evaluatorParam('log4net.Core.LevelEvaluator')),
    steps: untilWarning,
  },
  {
    id: 'compact',
    title: 'Compact parameter syntax',
    purpose: 'The same buffer, with each parameter’s name as its element. The file menu converts between the two.',
    text: buffering(set('bufferSize', 20), evaluator('WARN')),
    steps: untilWarning,
  },
];
