import { values } from '../../catalog/types/builders';
import { boundedFile, mail } from '../../editing/purposes/appenders';
import { ERROR_EVALUATOR } from '../../rules/shared/error-evaluator';
import type { Example } from '../example';
import {
  appender,
  comment,
  config,
  consoleWith,
  containing,
  element,
  evaluator,
  filter,
  layout,
  log,
  refs,
  root,
  set,
} from '../markup';
import { appenderXml, configFor, partsOf } from './from-purposes';

const HOUR = 3_600_000;
const appFile = partsOf('bounded-file');
const placed = log('INFO', 'Shop.Orders', 'Order 17 placed');
const declined = log('ERROR', 'Shop.Orders', 'Card declined', {
  exception: { type: 'System.InvalidOperationException', message: 'The card has expired.' },
});
const anOrder = [
  log('DEBUG', 'Shop.Orders', 'Cart loaded'),
  placed,
  log('WARN', 'Shop.Stock', 'Stock is low'),
  declined,
];

/** Configs to start from. None raises an error or a warning. */
export const RECIPES: readonly Example[] = [
  {
    id: 'daily-files',
    title: 'Daily files with a bounded size',
    purpose:
      'Rolls to a new file each day, and whenever one reaches 10 MB. All are kept, so clear out old days yourself.',
    text: configFor('INFO', partsOf('daily-file', { size: '10MB' })),
    steps: [{ ...log('INFO', 'Shop.Orders', 'Order {n} placed'), repeat: 5, every: 12 * HOUR }],
  },
  {
    id: 'bounded-disk',
    title: 'A log that cannot fill the disk',
    purpose: 'Rolls by size and keeps five backups: about 60 MB at most, however long the program runs.',
    text: configFor('INFO', appFile),
    steps: anOrder,
  },
  {
    id: 'error-file',
    title: 'Errors to their own file',
    purpose: 'Everything goes to one file. A threshold copies errors, with their exceptions, to a second.',
    text: configFor('INFO', appFile, partsOf('error-file')),
    steps: anOrder,
  },
  {
    id: 'silence-library',
    title: 'Silence a library',
    purpose: 'Keeps your own DEBUG output, and only the warnings of a noisy namespace such as NHibernate.',
    text: configFor('DEBUG', partsOf('console'), partsOf('silence')),
    steps: [
      log('DEBUG', 'Shop.Orders', 'Cart loaded'),
      log('INFO', 'NHibernate.Cfg', 'Mapping read'),
      log('WARN', 'NHibernate.Cache', 'No cache is set'),
    ],
  },
  {
    id: 'mail-lead-up',
    title: 'The lead-up to an error by mail',
    purpose:
      'A lossy SMTP buffer sends one e-mail for each error, with up to 49 events before it, and nothing otherwise.',
    text: configFor('DEBUG', {
      appenders: [
        mail('ops@example.com', 'An error was logged', [
          ...values({ bufferSize: '50', lossy: 'true' }),
          ERROR_EVALUATOR,
        ]),
      ],
    }),
    steps: [...anOrder, log('INFO', 'Shop.Orders', 'Order 18 placed')],
  },
  {
    id: 'container',
    title: 'A container’s console',
    purpose: 'For Docker and Kubernetes: no files, UTC times, errors on stderr and the rest on stdout.',
    text: configFor('INFO', partsOf('console', { errors: 'stderr' })),
    host: { os: 'linux' },
    steps: anOrder,
  },
  {
    id: 'audit-file',
    title: 'An audit trail apart from the rest',
    purpose: 'One logger writes to its own file. With additivity off, its events stay out of the main log.',
    text: configFor('INFO', appFile, partsOf('audit')),
    steps: [placed, log('INFO', 'Audit.Prices', 'Price of item 4 changed')],
  },
  {
    id: 'drop-health-checks',
    title: 'Drop health checks',
    purpose: 'A filter denies messages that contain /health, unless an earlier one has accepted them as warnings.',
    text: config(
      consoleWith(
        comment('Only warnings and worse are accepted here; the rest go on to the next filter.'),
        ...['WARN', 'ERROR', 'FATAL'].map((level) => filter('LevelMatch', set('levelToMatch', level))),
        containing('/health', set('acceptOnMatch', false)),
      ),
      root('INFO', 'Console'),
    ),
    steps: [
      log('INFO', 'Web', 'GET /health 200'),
      log('INFO', 'Web', 'GET /cart 200'),
      log('WARN', 'Web', 'GET /health 503'),
    ],
  },
  {
    id: 'request-id',
    title: 'A request id on every line',
    purpose: 'Prints a context property, so that the lines of requests that overlap can be told apart.',
    text: config(
      appender('Console', 'Console', layout('%-5level [%property{RequestId}] %message%newline')),
      root('INFO', 'Console'),
    ),
    steps: [
      log('INFO', 'Web', 'Checkout started', { logicalProperties: { RequestId: 'a41f' } }),
      log('INFO', 'Web', 'Search started', { logicalProperties: { RequestId: '07c2' } }),
      log('INFO', 'Web', 'Checkout done', { logicalProperties: { RequestId: 'a41f' } }),
    ],
  },
  {
    id: 'debug-on-error',
    title: 'DEBUG detail only when something fails',
    purpose: 'A lossy buffer keeps the last 100 events in memory, and writes them to a file when an error comes.',
    text: config(
      appenderXml(boundedFile('DetailFile', 'logs/detail.log', '10MB')),
      appender(
        'Recent',
        'BufferingForwarding',
        set('bufferSize', 100),
        set('lossy', true),
        evaluator('ERROR'),
        ...refs('DetailFile'),
      ),
      consoleWith(set('threshold', 'INFO')),
      root('DEBUG', 'Console', 'Recent'),
    ),
    steps: [...anOrder, log('DEBUG', 'Shop.Orders', 'Cart emptied')],
  },
  {
    id: 'coloured-console',
    title: 'A coloured console for development',
    purpose: 'Short lines, with warnings in yellow and errors in red.',
    text: config(
      appender(
        'Console',
        'ManagedColoredConsole',
        element('mapping', {}, set('level', 'WARN'), set('foreColor', 'Yellow')),
        element('mapping', {}, set('level', 'ERROR'), set('foreColor', 'Red')),
        layout('%date{HH:mm:ss} %-5level %logger{1} - %message%newline'),
      ),
      root('DEBUG', 'Console'),
    ),
    steps: anOrder,
  },
];
