import { atLeast, hides, shows, type Lesson } from '../lesson';
import { config, consoleWith, log, logger, root } from '../markup';

export const firstAppender: Lesson = {
  id: 'first-appender',
  title: 'A first appender',
  introduction:
    'A program hands each event to a logger, which has a name such as `Shop`. An appender writes events somewhere: to the console, a file or a mail. At the top of all loggers is `root`. This config defines one appender, `Console`.',
  start: config(consoleWith(), root('DEBUG')),
  steps: [log('INFO', 'Shop', 'Shop is open')],
  prediction: {
    question: '`Shop` logs “Shop is open”. What does the console show?',
    options: [
      { text: 'The message', claim: shows('console', ['Shop is open']) },
      { text: 'Nothing', claim: { in: 'console', lines: [] } },
    ],
    answer: 1,
    result:
      'No logger refers to `Console`, so it is never used, and the program sees no error. An appender works only once it is attached to a logger.',
    panes: ['events'],
    event: 0,
  },
  panes: ['inspector', 'events', 'output'],
  subject: { logger: null },
  task: 'Get the messages of `Shop` onto the console.',
  goals: [
    {
      text: 'Each is on the console, once',
      claim: shows('console', ['Shop is open']),
      rules: [{ in: 'console', from: 'Shop', levels: atLeast('INFO'), times: 1 }],
    },
  ],
  hints: [
    'In Flow, no wire leads to `Console`. Drag `root` onto it.',
    'Or select `root`, and attach `Console` in the Inspector. That puts `<appender-ref ref="Console" />` into `<root>`.',
  ],
  solution: config(consoleWith(), root('DEBUG', 'Console')),
};

export const levels: Lesson = {
  id: 'levels',
  title: 'Levels',
  introduction:
    'Every event has a level. From low to high, the usual ones are DEBUG, INFO, WARN, ERROR and FATAL. A logger has a level too, and uses it to decide which events are worth logging. Here `root` is at WARN.',
  start: config(consoleWith(), root('WARN', 'Console')),
  steps: [
    log('DEBUG', 'Shop', 'Cart loaded'),
    log('INFO', 'Shop', 'Order placed'),
    log('WARN', 'Shop', 'Stock is low'),
    log('ERROR', 'Shop', 'Card declined'),
  ],
  prediction: {
    question: '`Shop` logs at DEBUG, INFO, WARN and ERROR. Which events are written?',
    options: [
      { text: 'Only WARN', claim: shows('console', ['WARN'], ['DEBUG', 'INFO', 'ERROR']) },
      { text: 'DEBUG, INFO and WARN', claim: shows('console', ['DEBUG', 'INFO', 'WARN'], ['ERROR']) },
      { text: 'WARN and ERROR', claim: shows('console', ['WARN', 'ERROR'], ['DEBUG', 'INFO']) },
    ],
    answer: 2,
    result:
      'A level is a minimum: that level passes, and all above it. Select an event under Events to see where it stops.',
    panes: ['events'],
    event: 1,
  },
  panes: ['inspector', 'events', 'output'],
  subject: { logger: null },
  task: 'Support wants to see INFO too, from every logger, but not the DEBUG detail.',
  goals: [
    {
      text: 'INFO and above are written',
      claim: shows('console', ['Order placed', 'Stock is low', 'Card declined']),
      rules: [{ in: 'console', levels: atLeast('INFO'), times: 1 }],
    },
    {
      text: 'DEBUG is not',
      claim: hides('console', 'Cart loaded'),
      rules: [{ in: 'console', levels: ['DEBUG'], times: 0 }],
    },
  ],
  hints: ['The minimum has to come down by one step.', 'Select `root` in Flow, and set its level to INFO.'],
  solution: config(consoleWith(), root('INFO', 'Console')),
};

const shopTree = [consoleWith(), root('ERROR', 'Console'), logger('Shop', 'INFO')];

export const inheritance: Lesson = {
  id: 'inheritance',
  title: 'Inheritance',
  introduction:
    'Dots in names make a tree: `Shop` is the parent of `Shop.Orders`, and `root` is above everything. Most loggers are not in the config at all. They take their level from above.',
  start: config(...shopTree),
  steps: [
    log('DEBUG', 'Shop.Data', 'Connection opened'),
    log('INFO', 'Shopping', 'List printed'),
    log('INFO', 'Shop.Orders', 'Order placed'),
  ],
  prediction: {
    question:
      '`root` is at ERROR and `Shop` at INFO. `Shop.Orders` and `Shopping` each log at INFO. Whose event is written?',
    options: [
      { text: 'Both', claim: shows('console', ['Order placed', 'List printed']) },
      { text: 'Only that of `Shop.Orders`', claim: shows('console', ['Order placed'], ['List printed']) },
      { text: 'Neither', claim: hides('console', 'Order placed', 'List printed') },
    ],
    answer: 1,
    result:
      'The nearest ancestor with a level decides. For `Shop.Orders` that is `Shop`. `Shopping` only starts with the same letters: without the dot it is no child, and takes ERROR from `root`.',
    panes: ['events'],
    event: 2,
  },
  panes: ['inspector', 'events', 'output'],
  subject: { logger: 'Shop.Orders' },
  task: 'Turn on DEBUG for `Shop.Data` and all below it, and change nothing for the others.',
  goals: [
    {
      text: '`Shop.Data` logs from DEBUG up',
      claim: shows('console', ['Connection opened']),
      rules: [{ in: 'console', from: 'Shop.Data', times: 1 }],
    },
    {
      text: 'The others log as before',
      claim: shows('console', ['Order placed'], ['List printed']),
      rules: [{ in: 'console', except: 'Shop.Data', times: 'as before' }],
    },
  ],
  hints: [
    'One level, set on the right logger, covers its whole branch.',
    'Select the dashed logger `Data` in Flow, and set its level to DEBUG. That adds it to the file.',
  ],
  solution: config(...shopTree, logger('Shop.Data', 'DEBUG')),
};
