import { atLeast, hides, shows, type Lesson } from '../lesson';
import { config, consoleWith, fileWith, log, logger, loggerApart, root } from '../markup';

const consoleAndOrders = [consoleWith(), fileWith('OrderFile', 'orders.log'), root('INFO', 'Console')];

export const additivity: Lesson = {
  id: 'additivity',
  title: 'Additivity',
  introduction:
    'An event goes to the appenders of its own logger, then to those of each ancestor, up to `root`. This is additivity. A logger with `additivity="false"` ends the climb.',
  start: config(...consoleAndOrders, logger('Shop', 'INFO', 'Console', 'OrderFile')),
  steps: [log('INFO', 'Billing', 'Invoice sent'), log('INFO', 'Shop', 'Order placed')],
  prediction: {
    question: '`Console` is attached to both `Shop` and `root`. `Shop` logs one event. How often is it on the console?',
    options: [
      { text: 'Not at all', claim: hides('console', 'Order placed') },
      { text: 'Once', claim: shows('console', ['Order placed']) },
      { text: 'Twice', claim: { in: 'console', times: { 'Order placed': 2 } } },
    ],
    answer: 2,
    result:
      '`Shop` hands the event to `Console`, and then `root` does. log4net does not notice that it is the same appender. This is the usual cause of doubled lines.',
    panes: ['events'],
    event: 1,
  },
  panes: ['inspector', 'events', 'output'],
  subject: { logger: 'Shop' },
  task: 'Get rid of the doubled line, and lose nothing else. There is more than one way.',
  goals: [
    {
      text: '`Shop` is on the console once',
      claim: shows('console', ['Order placed']),
      rules: [
        { in: 'console', from: 'Shop', levels: atLeast('INFO'), times: 1 },
        { in: 'console', from: 'Shop', levels: ['DEBUG'], times: 0 },
      ],
    },
    {
      text: 'The others are there as before',
      claim: shows('console', ['Invoice sent']),
      rules: [{ in: 'console', except: 'Shop', times: 'as before' }],
    },
    {
      text: 'orders.log gets what it got before',
      claim: shows({ file: 'orders.log' }, ['Order placed'], ['Invoice sent']),
      rules: [{ in: { file: 'orders.log' }, times: 'as before' }],
    },
  ],
  hints: [
    'Two routes lead from `Shop` to `Console`. Cut one that `Billing` does not need.',
    'Select `Shop` in Flow. Either detach `Console` from it, or turn its additivity off.',
  ],
  solution: config(...consoleAndOrders, logger('Shop', 'INFO', 'OrderFile')),
};

const consoleAndSql = [consoleWith(), fileWith('SqlFile', 'sql.log'), root('ERROR', 'Console')];

export const rootLevel: Lesson = {
  id: 'root-level',
  title: 'Root’s level and a child’s events',
  introduction:
    'Two things travel through the tree. Levels are inherited downwards, and events climb upwards to find appenders. Here `root` is at ERROR and has the console. `Shop.Data` is at DEBUG and has a file.',
  start: config(...consoleAndSql, logger('Shop.Data', 'DEBUG', 'SqlFile')),
  steps: [log('ERROR', 'Shop.Orders', 'Card declined'), log('DEBUG', 'Shop.Data', 'Query sent')],
  prediction: {
    question: '`Shop.Data` logs at DEBUG. Where is the event written?',
    options: [
      { text: 'In the file and on the console', claim: shows('console', ['Query sent']) },
      { text: 'Only in the file', claim: hides('console', 'Query sent') },
      { text: 'Nowhere', claim: hides('disk', 'Query sent') },
    ],
    answer: 0,
    result:
      'The level is checked once, at the logger where the event starts. On the way up, the ancestors only lend their appenders. Their own levels play no part.',
    panes: ['events'],
    event: 1,
  },
  panes: ['inspector', 'events', 'output'],
  subject: { logger: 'Shop.Data' },
  task: 'Keep the DEBUG events of `Shop.Data` in their file, and off the console.',
  goals: [
    {
      text: 'They are not on the console',
      claim: hides('console', 'Query sent'),
      rules: [{ in: 'console', from: 'Shop.Data', levels: ['DEBUG'], times: 0 }],
    },
    {
      text: 'sql.log gets what it got before',
      claim: shows({ file: 'sql.log' }, ['Query sent']),
      rules: [{ in: { file: 'sql.log' }, times: 'as before' }],
    },
    {
      text: 'The others log as before',
      claim: shows('console', ['Card declined']),
      rules: [{ in: 'console', except: 'Shop.Data', times: 'as before' }],
    },
  ],
  hints: [
    'No level on `root` can help, not even OFF. Stop the event from climbing.',
    'Select `Data` in Flow, and turn its additivity off.',
  ],
  solution: config(...consoleAndSql, loggerApart('Shop.Data', 'DEBUG', 'SqlFile')),
};
