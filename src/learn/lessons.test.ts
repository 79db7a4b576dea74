import { describe, expect, test } from 'vitest';
import { checkText } from '../rules/check';
import { checkTask, playLesson, shortfallOf } from './check';
import { LESSONS } from './lessons';
import { consoleWith, containing, evaluator, filter, logger, loggerApart, set } from './markup';

type Change = [from: string, to: string];
const add = (xml: string): Change => ['</log4net>', `${xml}</log4net>`];
const inAppender = (...xml: string[]): Change => ['<layout', `${xml.join('')}<layout`];
const rootAt = (from: string, to: string): Change => [`<level value="${from}" />`, `<level value="${to}" />`];

/** Changes to each start: a right answer unlike the solution, and a likely wrong one. */
const ANSWERS: Record<string, { right: Change[]; wrong: Change[] }> = {
  'first-appender': { right: [add(logger('Shop', 'INFO', 'Console'))], wrong: [rootAt('DEBUG', 'ALL')] },
  levels: { right: [rootAt('WARN', 'ALL'), inAppender(set('threshold', 'INFO'))], wrong: [rootAt('WARN', 'DEBUG')] },
  inheritance: {
    right: [rootAt('INFO', 'DEBUG'), add(logger('Shop.Orders', 'INFO'))],
    wrong: [rootAt('INFO', 'DEBUG')],
  },
  additivity: {
    right: [['name="Shop"', 'name="Shop" additivity="false"']],
    wrong: [['<appender-ref ref="Console" />', '']],
  },
  'root-level': { right: [inAppender(set('threshold', 'ERROR'))], wrong: [rootAt('ERROR', 'OFF')] },
  thresholds: {
    right: [add(logger('Shop', 'ALL')), inAppender(filter('LevelRange', set('levelMin', 'WARN')))],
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
    right: [inAppender(evaluator('WARN'), '<param name="Lossy" value="True"/><param name="BufferSize" value="3"/>')],
    wrong: [inAppender(evaluator('ERROR'), set('bufferSize', 3))],
  },
  reloading: { right: [add(logger('Shop.Data', 'INHERITED'))], wrong: [add(logger('Shop', 'INFO'))] },
};

function changed(text: string, changes: Change[]) {
  return changes.reduce((before, [from, to]) => {
    expect(before).toContain(from);
    return before.replace(from, to);
  }, text);
}

describe.each(LESSONS)('$id', (lesson) => {
  const { start, solution, prediction } = lesson;
  const answers = ANSWERS[lesson.id]!;

  test('only the right prediction comes true', () => {
    const simulation = playLesson(lesson, start);
    if (typeof simulation === 'string') throw new Error(simulation);
    const holding = prediction.options.filter(({ claim }) => shortfallOf(claim, simulation) === undefined);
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
  expect(checkTask(additivity, additivity.start).shortfalls[0]).toBe('“Order placed” is on the console 2 times.');
  const withoutFile = `<log4net>${consoleWith()}${loggerApart('Shop', 'INFO', 'Console')}</log4net>`;
  expect(checkTask(additivity, withoutFile).shortfalls).toEqual([
    undefined,
    '“Invoice sent” is not on the console.',
    '“Order placed” is not in orders.log.',
  ]);
});

test('the names of appenders play no part', () => {
  expect(checkTask(additivity, additivity.solution.replaceAll('"Console"', '"Screen"')).isPassed).toBe(true);
});
