import { atLeast, hides, shows, type Lesson } from '../lesson';
import {
  appender,
  config,
  configWith,
  consoleWith,
  evaluator,
  layout,
  log,
  logger,
  mailWith,
  root,
  set,
} from '../markup';

const rollingWith = (...settings: string[]): string =>
  config(
    appender(
      'ShopFile',
      'RollingFile',
      set('file', 'shop.log'),
      set('rollingStyle', 'Size'),
      set('maximumFileSize', '1KB'),
      ...settings,
      layout('%message%newline'),
    ),
    root('INFO', 'ShopFile'),
  );

const busyDay = [{ ...log('WARN', 'Billing', 'Parcel {n} came back and waits for a refund'), repeat: 300 }];

export const rolling: Lesson = {
  id: 'rolling',
  title: 'Rolling files',
  introduction:
    'A rolling appender starts a new file when the old one is full, and keeps some old ones as backups. This one rolls at 1 KB, which is about 22 of these lines. It says nothing about backups.',
  start: rollingWith(),
  steps: [{ ...log('INFO', 'Shop', 'Order {n} was packed and handed to the courier'), repeat: 80 }],
  prediction: {
    question: '80 orders are logged, nearly 4 KB in all. How many files are on the disk then?',
    options: [
      { text: 'Four, with every order', claim: { files: 4 } },
      { text: 'Two: the log and one backup', claim: { files: 2 } },
      { text: 'One, with the last few orders', claim: { files: 1 } },
    ],
    answer: 2,
    result: '`maxSizeRollBackups` is 0 unless you set it, so each roll throws the whole log away.',
    panes: ['xml', 'events'],
  },
  panes: ['inspector', 'events', 'files'],
  subject: { appender: 'ShopFile' },
  task: 'Keep more history, in three small files, however much is logged.',
  goals: [
    {
      text: 'The last 45 lines are on the disk',
      claim: shows('disk', ['Order 36', 'Order 55', 'Order 80']),
      trials: [
        {
          steps: busyDay,
          should: 'Of 300 warnings from Billing, the last 45 should be on the disk.',
          claims: [shows('disk', ['Parcel 256', 'Parcel 278', 'Parcel 300'])],
        },
      ],
    },
    {
      text: 'There are three files',
      claim: { files: 3 },
      trials: [
        { steps: busyDay, should: '300 warnings from Billing should leave three files too.', claims: [{ files: 3 }] },
      ],
    },
    {
      text: 'None is much over 1 KB',
      claim: { largestFile: 1200 },
      trials: [
        {
          steps: busyDay,
          should: '300 warnings from Billing should leave small files too.',
          claims: [{ largestFile: 1200 }],
        },
      ],
    },
  ],
  hints: [
    'Select `ShopFile`, and look for the number of backups.',
    'The file being written is not a backup, so three files means `maxSizeRollBackups` 2.',
  ],
  solution: rollingWith(set('maxSizeRollBackups', 2)),
};

const twoFailures = [
  log('INFO', 'Billing', 'Invoice made'),
  log('INFO', 'Billing', 'Bank called'),
  log('WARN', 'Billing', 'Bank is slow'),
  log('FATAL', 'Billing', 'Bank is gone'),
  log('ERROR', 'Billing', 'Invoice lost'),
];

export const buffers: Lesson = {
  id: 'buffers',
  title: 'Buffers',
  introduction:
    'Mail and database appenders collect events in a buffer, and send them together when it overflows. An evaluator can send it sooner. A lossy buffer sends only then, and forgets its oldest event when it is full. `Mail` has none of these settings yet.',
  start: config(mailWith(), root('INFO', 'Mail')),
  steps: [
    log('INFO', 'Shop', 'Shop is open'),
    log('INFO', 'Shop', 'Cart loaded'),
    log('INFO', 'Shop', 'Card entered'),
    log('ERROR', 'Shop', 'Card declined'),
    { ...log('INFO', 'Shop', 'All is well'), repeat: 5 },
  ],
  prediction: {
    question: 'Nine events are logged, one of them an ERROR. The program keeps running. How many mails are sent?',
    options: [
      { text: 'None', claim: { mails: 0 } },
      { text: 'One, for the error', claim: { mails: 1 } },
      { text: 'Nine', claim: { mails: 9 } },
    ],
    answer: 0,
    result:
      'The buffer holds 512 events by default, and an error is nothing special to it. They wait until it overflows or the program stops cleanly. A crash loses them.',
    panes: ['events'],
  },
  panes: ['inspector', 'events', 'output'],
  subject: { appender: 'Mail' },
  task: 'Mail each ERROR or FATAL at once, with just the two events that led up to it. Mail nothing else.',
  goals: [
    {
      text: 'An error sends one mail',
      claim: { mails: 1 },
      trials: [
        {
          steps: twoFailures,
          should: 'A FATAL and an ERROR from Billing should send a mail each.',
          claims: [{ mails: 2 }],
        },
        {
          steps: [log('ERROR', 'Vendor.Http', 'No answer')],
          should: 'An ERROR that comes first should be mailed at once.',
          claims: [{ mails: 1 }],
        },
      ],
    },
    {
      text: 'It has the error and the two before',
      claim: shows('mail', ['Card declined', 'Card entered', 'Cart loaded']),
      trials: [
        {
          steps: twoFailures,
          should: 'A FATAL from Billing should be mailed with the two events before it.',
          claims: [shows('mail', ['Bank called', 'Bank is slow', 'Bank is gone'])],
        },
      ],
    },
    {
      text: 'No other event is mailed',
      claim: hides('mail', 'Shop is open', 'All is well'),
      trials: [
        {
          steps: [{ ...log('WARN', 'Billing', 'Reminder {n} is late'), repeat: 8 }],
          should: 'Eight warnings from Billing should send no mail.',
          claims: [{ mails: 0 }],
        },
        {
          steps: twoFailures,
          should: 'The third event before a FATAL from Billing should not be mailed.',
          claims: [hides('mail', 'Invoice made')],
        },
      ],
    },
  ],
  hints: [
    'Select `Mail`, and add an evaluator that sends from the level ERROR.',
    'Set `lossy` to true, so that a full buffer forgets and does not send.',
    'The error takes a place in the buffer too: set `bufferSize` to 3.',
  ],
  solution: config(mailWith(set('bufferSize', 3), set('lossy', true), evaluator('ERROR')), root('INFO', 'Mail')),
};

const everyday = [consoleWith(), root('INFO', 'Console')];
const today = config(...everyday);

export const reloading: Lesson = {
  id: 'reloading',
  title: 'Reloading: Merge and Overwrite',
  introduction:
    'A watched config is read again each time it is saved. Yesterday’s file had a `<logger>` that set `Shop.Data` to DEBUG. Today you delete that element and save the file on screen, while the program keeps running. The events replay both saves.',
  start: today,
  steps: [
    { reload: configWith({ update: 'Overwrite' }, ...everyday, logger('Shop.Data', 'DEBUG')) },
    log('DEBUG', 'Shop.Data', 'Yesterday’s query'),
    { reload: today },
    log('INFO', 'Shop.Data', 'Database ready'),
    log('DEBUG', 'Shop.Data', 'Today’s query'),
  ],
  prediction: {
    question: 'The file now has only `root`, at INFO. `Shop.Data` logs at DEBUG again. Is that written?',
    options: [
      { text: 'Yes', claim: shows('console', ['Today’s query']) },
      { text: 'No', claim: hides('console', 'Today’s query') },
    ],
    answer: 0,
    result:
      'By default a reload is a Merge: it changes only the loggers that the file names. `Shop.Data` stays at DEBUG until a restart, though Flow, which draws the file, shows no trace of it.',
    panes: ['xml', 'events'],
  },
  panes: ['xml', 'events', 'output'],
  subject: { repository: true },
  task: 'Change the file, so that saving it ends the DEBUG output without a restart.',
  goals: [
    {
      text: 'DEBUG is no longer written',
      claim: hides('console', 'Today’s query'),
      rules: [{ in: 'console', levels: ['DEBUG'], times: 0 }],
    },
    {
      text: 'INFO and above still are',
      claim: shows('console', ['Database ready']),
      rules: [{ in: 'console', levels: atLeast('INFO'), times: 1 }],
    },
  ],
  hints: [
    'The `update` attribute of `<log4net>` says whether a reload starts from a clean slate.',
    'Make the first line of the XML `<log4net update="Overwrite">`.',
  ],
  solution: configWith({ update: 'Overwrite' }, ...everyday),
};
