import { describe, expect, test } from 'vitest';
import { checkText } from '../rules/check';
import { checkTask, playAssignment } from './check';
import { shortfallOf } from './claims';
import { csharpOf } from './csharp';
import { LESSONS } from './lessons';
import { consoleWith, containing, evaluator, filter, log, logger, loggerApart, set } from './markup';

type Change = [from: string | RegExp, to: string];
const add = (xml: string): Change => ['</log4net>', `${xml}</log4net>`];
const inAppender = (...xml: string[]): Change => ['<layout', `${xml.join('')}<layout`];
const rootAt = (from: string, to: string): Change => [`<level value="${from}" />`, `<level value="${to}" />`];

/** Changes to each start: a right answer unlike the solution, and a likely wrong one. */
const ANSWERS: Record<string, { right: Change[]; wrong: Change[] }> = {
  'first-appender': { right: [add(logger('Shop', 'INFO', 'Console'))], wrong: [rootAt('DEBUG', 'ALL')] },
  levels: { right: [rootAt('WARN', 'ALL'), inAppender(set('threshold', 'INFO'))], wrong: [rootAt('WARN', 'DEBUG')] },
  inheritance: {
    right: [add(logger('Shop.Data', 'ALL'))],
    wrong: [rootAt('INFO', 'DEBUG')],
  },
  additivity: {
    right: [['name="Shop"', 'name="Shop" additivity="false"']],
    wrong: [['<appender-ref ref="Console" />', '']],
  },
  'root-level': { right: [inAppender(set('threshold', 'ERROR'))], wrong: [rootAt('ERROR', 'OFF')] },
  thresholds: {
    right: [rootAt('WARN', 'ALL'), inAppender(filter('LevelRange', set('levelMin', 'WARN')))],
    wrong: [rootAt('WARN', 'DEBUG')],
  },
  filters: {
    right: [['stringToMatch value="Payment"', 'regexToMatch value="Payment|Refund"'], inAppender(filter('DenyAll'))],
    wrong: [inAppender(filter('DenyAll'), containing('Refund'))],
  },
  patterns: {
    right: [['%level:%message', '%-6p[%c{1}] %m%n']],
    wrong: [['%level:%message', '%5level [%logger{1}] %message%newline']],
  },
  rolling: {
    right: [inAppender('<param name="MaxSizeRollBackups" value="2"/>', set('preserveLogFileNameExtension', true))],
    wrong: [inAppender(set('maxSizeRollBackups', 3))],
  },
  buffers: {
    right: [inAppender(evaluator('ERROR'), '<param name="Lossy" value="True"/><param name="BufferSize" value="3"/>')],
    wrong: [inAppender(evaluator('ERROR'), set('bufferSize', 3))],
  },
  reloading: { right: [add(logger('Shop.Data', 'INHERITED'))], wrong: [add(logger('Shop', 'INFO'))] },
};

function changed(text: string, changes: Change[]) {
  return changes.reduce((before, [from, to]) => {
    expect(before).toMatch(from);
    return before.replace(from, to);
  }, text);
}

const denying = (text: string) => containing(text, set('acceptOnMatch', false));
const denyingLogger = (name: string) => filter('LoggerMatch', set('loggerToMatch', name), set('acceptOnMatch', false));
const only = (...texts: string[]) => inAppender(...texts.map((text) => containing(text)), filter('DenyAll'));
const between = (low: string, high: string) => filter('LevelRange', set('levelMin', low), set('levelMax', high));
const lossyThree = [set('lossy', true), set('bufferSize', 3)];

/** Each of these is right for every event that the lesson shows, and wrong for others. */
const CHEATS: Record<string, Record<string, Change[]>> = {
  'first-appender': {
    'one message': [['</root>', '<appender-ref ref="Console" /></root>'], only('open')],
    'a fixed text': [
      ['</root>', '<appender-ref ref="Console" /></root>'],
      ['%message', 'Shop is open'],
    ],
  },
  levels: {
    'Shop alone': [add(logger('Shop', 'INFO'))],
    'denying the cart': [rootAt('WARN', 'ALL'), inAppender(denying('Cart'))],
    'no FATAL': [rootAt('WARN', 'ALL'), inAppender(between('INFO', 'ERROR'))],
    'a silenced logger that no list has': [rootAt('WARN', 'INFO'), add(logger('Zoo.Keeper', 'OFF'))],
  },
  inheritance: {
    'root off': [rootAt('ERROR', 'OFF'), add(logger('Shop.Data', 'DEBUG'))],
    'all of Shop but Orders': [rootAt('INFO', 'DEBUG'), add(logger('Shop.Orders', 'INFO'))],
    'all of Shop but every sibling that was shown': [
      rootAt('INFO', 'DEBUG'),
      add(['Shop.Orders', 'Shop.Stock', 'Shop.Database'].map((name) => logger(name, 'INFO')).join('')),
    ],
    'a child left behind': [add(logger('Shop.Data', 'DEBUG') + logger('Shop.Data.Cache', 'INFO'))],
  },
  additivity: {
    'Billing in place of root': [['<appender-ref ref="Console" />', ''], add(logger('Billing', 'INFO', 'Console'))],
    'Shop opened to DEBUG': [
      [/name="Shop">\s*<level value="INFO"/, 'name="Shop" additivity="false"><level value="DEBUG"'],
    ],
  },
  'root-level': {
    'denying the query': [inAppender(denying('Query'))],
    'a threshold that loses errors': [inAppender(between('ERROR', 'ERROR'))],
    'denying Shop.Database too': [inAppender(denyingLogger('Shop.Data'))],
  },
  thresholds: {
    'WARN only': [rootAt('WARN', 'DEBUG'), inAppender(between('WARN', 'WARN'))],
    'Shop alone': [add(logger('Shop', 'ALL')), inAppender(set('threshold', 'WARN'))],
    'one message': [rootAt('WARN', 'DEBUG'), only('Stock')],
  },
  filters: {
    'denying the cart': [['"Payment" />', '"Cart" /><acceptOnMatch value="false" />']],
    'denying every message that was shown': [
      inAppender(containing('Refund'), ...['Cart', 'Stock', 'Parcel', 'Invoice', 'Payroll', 'Shipment'].map(denying)),
    ],
    'the whole message': [only('Refund issued')],
    'a part of the word': [only('Ref')],
  },
  patterns: {
    'cutting the name by its length': [['%level:%message', '%-5level [%logger{1}] %.8message%newline']],
    'a fixed width for the name': [['%level:%message', '%-5level [%.6logger{1}] %message%newline']],
  },
  rolling: {
    'no limit, and fewer lines': [
      inAppender(
        set('maxSizeRollBackups', -1),
        filter('StringMatch', set('regexToMatch', 'Order ([0-9]|[12][0-9]) '), set('acceptOnMatch', false)),
      ),
    ],
    'orders alone': [inAppender(set('maxSizeRollBackups', 2)), only('Order')],
  },
  buffers: {
    'warnings send too': [inAppender(evaluator('WARN'), ...lossyThree)],
    'denying the other messages': [inAppender(evaluator('ERROR'), denying('Shop is'), denying('All is'))],
    'a buffer that happens to overflow': [inAppender(set('bufferSize', 2), denying('Shop is'), denying('All is'))],
  },
  reloading: {
    'denying the query': [inAppender(denying('Today'))],
    'INFO only': [inAppender(between('INFO', 'INFO'))],
  },
};

describe.each(LESSONS)('$id', (lesson) => {
  const { start, solution, prediction } = lesson;
  const answers = ANSWERS[lesson.id]!;

  test('only the right prediction comes true', () => {
    const run = playAssignment(lesson, start);
    if (typeof run === 'string') throw new Error(run);
    const holding = prediction.options.filter(({ claim }) => shortfallOf(claim, run.simulation) === undefined);
    expect(holding).toEqual([prediction.options[prediction.answer]]);
  });

  test('the start and a likely wrong answer miss a goal', () => {
    for (const text of [start, changed(start, answers.wrong)])
      expect(checkTask(lesson, text).shortfalls.filter(Boolean)).not.toEqual([]);
  });

  test('the solution and another right answer pass', () => {
    for (const text of [solution, changed(start, answers.right)])
      expect(checkTask(lesson, text)).toEqual({ isPassed: true, shortfalls: lesson.goals.map(() => undefined) });
  });

  test.each(Object.entries(CHEATS[lesson.id]!))('%s fails on events that the learner has not seen', (_, changes) => {
    const text = changed(start, changes);
    const seenOnly = { ...lesson, goals: lesson.goals.map(({ text, claim }) => ({ text, claim })) };
    expect(checkTask(seenOnly, text).shortfalls.filter(Boolean)).toEqual([]);
    const shortfall = checkTask(lesson, text).shortfalls.find(Boolean);
    expect(shortfall?.event ?? shortfall?.steps).toBeDefined();
  });

  test('the solution raises no warning', () => {
    expect(checkText(solution).filter(({ severity }) => severity !== 'hint')).toEqual([]);
  });

  test('neither silence nor broken XML passes', () => {
    for (const text of ['<log4net/>', '<other/>', '', solution.slice(0, -5)])
      expect(checkTask(lesson, text).isPassed).toBe(false);
  });
});

const additivity = LESSONS.find(({ id }) => id === 'additivity')!;

test('a verdict says what happens in place of each goal', () => {
  expect(checkTask(additivity, additivity.start).shortfalls[0]?.text).toBe('“Order placed” is on the console 2 times.');
  const withoutFile = `<log4net>${consoleWith()}${loggerApart('Shop', 'INFO', 'Console')}</log4net>`;
  expect(checkTask(additivity, withoutFile).shortfalls.map((one) => one?.text)).toEqual([
    undefined,
    '“Invoice sent” is not on the console.',
    '“Order placed” is not in orders.log.',
  ]);
});

test('the names of appenders play no part', () => {
  expect(checkTask(additivity, additivity.solution.replaceAll('"Console"', '"Screen"')).isPassed).toBe(true);
});

test('the event that fails is named, with what should become of it', () => {
  const inheritance = LESSONS.find(({ id }) => id === 'inheritance')!;
  expect(checkTask(inheritance, changed(inheritance.start, CHEATS.inheritance!['root off']!)).shortfalls).toEqual([
    undefined,
    {
      text: 'ERROR “Cache refreshed” from Billing should be on the console once, but it is not.',
      event: log('ERROR', 'Billing', 'Cache refreshed'),
    },
  ]);
});

test('the ids and the right options of released lessons stay, since links and saved guesses hold them', () => {
  expect(Object.fromEntries(LESSONS.map(({ id, prediction }) => [id, prediction.answer]))).toMatchObject({
    'first-appender': 1,
    levels: 2,
    inheritance: 1,
    additivity: 2,
    'root-level': 0,
    thresholds: 1,
    filters: 0,
    patterns: 0,
    rolling: 2,
    buffers: 0,
    reloading: 0,
  });
});

test('the C# shows how a class names its logger', () => {
  const steps = [
    log('INFO', 'Com.Foo.Bar', 'Say "hi"'),
    { ...log('WARN', 'Com.Foo.Bar', 'Try {n}'), repeat: 2 },
    log('DEBUG', 'Com.Foo', 'Up'),
  ];
  expect(csharpOf(steps).split('\n')).toEqual([
    '// Bar is in namespace Com.Foo,',
    '// so its logger is Com.Foo.Bar.',
    'var barLog = LogManager',
    '  .GetLogger(typeof(Bar));',
    'barLog.Info("Say \\"hi\\"");',
    'for (var n = 1; n <= 2; n++)',
    '  barLog.Warn($"Try {n}");',
    '',
    'var fooLog = LogManager',
    '  .GetLogger("Com.Foo");',
    'fooLog.Debug("Up");',
  ]);
});
