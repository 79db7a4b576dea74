import type { Step } from '../../engine/scenario';
import { atLeast, hides, shows, type Lesson, type Trial } from '../lesson';
import { appender, config, consoleWith, containing, fileWith, filter, layout, log, root, set } from '../markup';

const detailFile = fileWith('DetailFile', 'detail.log', set('threshold', 'DEBUG'));

export const thresholds: Lesson = {
  id: 'thresholds',
  title: 'Thresholds against levels',
  introduction:
    'A logger has a level, and an appender may have a threshold. Both are minimums. A level speaks for a logger’s events, and a threshold for one appender.',
  start: config(consoleWith(), detailFile, root('WARN', 'Console', 'DetailFile')),
  steps: [
    log('WARN', 'Shop', 'Stock is low'),
    log('INFO', 'Shop', 'Order placed'),
    log('DEBUG', 'Shop', 'Cart loaded'),
  ],
  prediction: {
    question: '`root` is at WARN, and `DetailFile` has the threshold DEBUG. Does a DEBUG event reach the file?',
    options: [
      { text: 'Yes', claim: shows('disk', ['Cart loaded']) },
      { text: 'No', claim: hides('disk', 'Cart loaded') },
    ],
    answer: 1,
    result:
      'The level is asked first, so the logger drops the event before any appender sees it. A threshold can only take away from what the level lets through.',
    panes: ['events'],
    event: 2,
  },
  panes: ['inspector', 'events', 'output'],
  subject: { appender: 'DetailFile' },
  task: 'Send every event of every logger to the file, and keep the console to warnings and worse.',
  goals: [
    {
      text: 'detail.log has every event',
      claim: shows({ file: 'detail.log' }, ['Cart loaded', 'Order placed', 'Stock is low']),
      rules: [{ in: { file: 'detail.log' }, times: 1 }],
    },
    {
      text: 'The console has WARN and above',
      claim: shows('console', ['Stock is low'], ['Cart loaded', 'Order placed']),
      rules: [
        { in: 'console', levels: atLeast('WARN'), times: 1 },
        { in: 'console', levels: ['DEBUG', 'INFO'], times: 0 },
      ],
    },
  ],
  hints: [
    'Set the logger’s level for the appender that wants the most. Then narrow the other one.',
    'Set `root` to DEBUG, and give `Console` the threshold WARN.',
  ],
  solution: config(consoleWith(set('threshold', 'WARN')), detailFile, root('DEBUG', 'Console', 'DetailFile')),
};

export const filters: Lesson = {
  id: 'filters',
  title: 'Filter chains',
  introduction:
    'An appender asks its filters in order. Each accepts the event, denies it, or leaves it to the next. The first to accept or deny ends the chain. The one filter here accepts messages that contain “Payment”.',
  start: config(consoleWith(containing('Payment')), root('DEBUG', 'Console')),
  steps: [
    log('INFO', 'Shop', 'Payment received'),
    log('INFO', 'Shop', 'Refund issued'),
    log('INFO', 'Shop', 'Cart loaded'),
  ],
  prediction: {
    question: 'What becomes of “Cart loaded”, which does not match?',
    options: [
      { text: 'It is written', claim: shows('console', ['Cart loaded']) },
      { text: 'It is dropped', claim: hides('console', 'Cart loaded') },
    ],
    answer: 0,
    result:
      'Without a match this filter does not decide, and an event that nobody denies is written. On its own, a filter that only accepts changes nothing.',
    panes: ['events'],
    event: 2,
  },
  panes: ['inspector', 'events', 'output'],
  subject: { appender: 'Console' },
  task: 'Let through only the messages that contain “Payment” or “Refund”.',
  goals: [
    {
      text: 'Payments are written',
      claim: shows('console', ['Payment received']),
      rules: [{ in: 'console', containing: 'Payment', messages: ['Payment failed', 'Cart sent to Payment'], times: 1 }],
    },
    {
      text: 'Refunds are written',
      claim: shows('console', ['Refund issued']),
      rules: [{ in: 'console', containing: 'Refund', messages: ['Refund refused', 'Cart has a Refund'], times: 1 }],
    },
    {
      text: 'Nothing else is',
      claim: hides('console', 'Cart loaded'),
      rules: [
        {
          in: 'console',
          messages: [
            'Stock counted',
            'Parcel received',
            'Invoice issued',
            'Payroll Reference set',
            'Shipment of funds',
          ],
          times: 0,
        },
      ],
    },
  ],
  hints: [
    'Select `Console`. Its chain has to end with a filter that denies all that is left: add “Deny all”.',
    'Add the filter “Only messages with a text…” for “Refund”, with a capital R. It goes before “Deny all”.',
  ],
  solution: config(
    consoleWith(containing('Payment'), containing('Refund'), filter('DenyAll')),
    root('DEBUG', 'Console'),
  ),
};

const printing = (pattern: string): string =>
  config(appender('Console', 'Console', layout(pattern)), root('DEBUG', 'Console'));

const prints = (step: Step, line: string): Trial => ({
  steps: [step],
  should: `Another event should print “${line}”.`,
  claims: [{ in: 'console', lines: [line] }],
});

export const patterns: Lesson = {
  id: 'patterns',
  title: 'Patterns',
  introduction:
    'A layout turns an event into text. In its pattern, `%level`, `%logger` and `%message` stand for parts of the event, and other text is printed as it is. A number sets a width, as in `%-8level`. An option follows in braces: `%logger{1}` keeps the last part of the name.',
  start: printing('%level:%message'),
  steps: [log('INFO', 'Shop.Orders', 'Placed'), log('ERROR', 'Shop.Cards', 'Declined')],
  prediction: {
    question: 'The pattern is `%level:%message`. How many lines do two events make?',
    options: [
      { text: 'One', claim: { in: 'console', lines: ['INFO:PlacedERROR:Declined'] } },
      { text: 'Two', claim: { in: 'console', lines: ['INFO:Placed', 'ERROR:Declined'] } },
    ],
    answer: 0,
    result: 'A pattern prints only what it says. Without `%newline`, each event runs on from the last.',
    panes: ['events'],
  },
  panes: ['inspector', 'events', 'output'],
  subject: { appender: 'Console' },
  task: 'Change the pattern, so that every event is printed like these two.',
  goals: [
    {
      text: '`INFO  [Orders] Placed\nERROR [Cards] Declined`',
      claim: { in: 'console', lines: ['INFO  [Orders] Placed', 'ERROR [Cards] Declined'] },
      trials: [
        prints(log('WARN', 'Shop.Data.Sql', 'Slow query'), 'WARN  [Sql] Slow query'),
        prints(
          log('DEBUG', 'Billing', 'Invoice 17 was sent to the customer by mail'),
          'DEBUG [Billing] Invoice 17 was sent to the customer by mail',
        ),
        prints(log('FATAL', 'Vendor.ConnectionPool', 'Gone'), 'FATAL [ConnectionPool] Gone'),
      ],
    },
  ],
  hints: [
    'Select `Console` to edit its pattern. End it with `%newline`.',
    '`%-5level` pads INFO to the width of ERROR. Brackets and spaces are plain text.',
    'Put `%logger{1}` between the brackets.',
  ],
  solution: printing('%-5level [%logger{1}] %message%newline'),
};
