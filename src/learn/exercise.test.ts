import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { Scenario } from '../engine/scenario';
import { unpackExercise, type Exercise } from '../formats/exercise';
import { checkTask } from './check';
import { makeExercise, possibleGoals, readExercise } from './exercise';
import { config, consoleWith, containing, filter, log, logger, mailWith, root, set } from './markup';

// Never change this: links like it are in people's course notes.
const FIRST_VERSION =
  'gzip:H4sIAAAAAAACA31PTUsEMQz9K0POZZ0FT0W8CIIgLuJxmUMZQ7dsTEqTXVeG-e-m60UvkkN5zfvKAmdsWoQhbgNYMUKI8HoqaOA46dHhjulr-EyNC2fd-P-hsCnEPTyLHIdkQxOxDUwB1FIzl9yR5FtGG27una8zcmpFIC5_8tSwdp8FnN6X_mRsrn87SHUh4RnJ4dPL487hB6qm3BtWrwJrALxUnO1qkWpFfr-qH4RV_JJ-kWsgjuvkEyBLop9AN-iBvYGvAxSXXjpxDQvMSPS7Dp-Iwr8B-zGMYdtnWj3pGwEO41JXAQAA';

const start = config(consoleWith(), root('DEBUG', 'Console'));
const answer = config(consoleWith(), root('WARN', 'Console'), logger('Shop', 'INFO'));
const scenario: Scenario = {
  version: 1,
  steps: [
    {
      ...log('DEBUG', 'Shop', 'ping'),
      expect: [
        { appender: 'Other', times: 0 },
        { appender: 'Console', times: 0 },
      ],
    },
  ],
};
const goals = possibleGoals(answer, scenario, []);
const draft: Exercise = {
  title: '',
  task: '<b>Be</b> `quiet`',
  hints: ['Look up'],
  start,
  scenario,
  goals: goals.slice(1),
};

test('the frozen link of version 1 opens, and can be solved', () => {
  const exercise = readExercise(FIRST_VERSION);
  expect(exercise).toMatchObject({
    id: `exercise-${FIRST_VERSION.slice(-12)}`,
    title: 'Quiet',
    task: 'Only warnings.',
    hints: ['Look at root.'],
    start: '<log4net />',
  });
  expect(exercise.goals.map(({ text }) => text)).toEqual([
    'INFO “ping” from Shop never reaches Console',
    'Console gets WARN and above from root',
  ]);
  expect(checkTask(exercise, exercise.start).isPassed).toBe(false);
  expect(checkTask(exercise, config(consoleWith(), root('WARN', 'Console'))).isPassed).toBe(true);
});

test('the chosen pins and cells travel, and any config that meets them passes', () => {
  const { packed, warnings } = makeExercise(draft, answer);
  const exercise = readExercise(packed);
  expect(warnings).toEqual([]);
  expect(exercise).toMatchObject({
    title: 'Exercise',
    task: draft.task,
    steps: [{ expect: [{ appender: 'Console' }] }],
  });
  expect(exercise.solution).toBeUndefined();
  expect(checkTask(exercise, start).shortfalls).toEqual([
    { text: 'Expected that DEBUG from Shop never reaches Console, but it gets there once.' },
    {
      text: 'DEBUG from AnyOtherLogger should not reach Console, but it gets there once.',
      event: log('DEBUG', 'AnyOtherLogger', 'Any message'),
    },
    {
      text: 'DEBUG from Shop should not reach Console, but it gets there once.',
      event: log('DEBUG', 'Shop', 'Any message'),
    },
  ]);
  const another = config(consoleWith(set('threshold', 'INFO')), root('WARN', 'Console'), logger('Shop', 'ALL'));
  expect(checkTask(exercise, another).isPassed).toBe(true);
});

test('a cell that depends on the message is no goal, and meets none', () => {
  const filtered = answer.replace('<layout', `${containing('a')}${filter('DenyAll')}<layout`);
  expect(possibleGoals(filtered, { version: 1, steps: [] }, [])).toEqual([]);
  expect(checkTask(readExercise(makeExercise(draft, answer).packed), filtered).shortfalls[1]?.text).toBe(
    'WARN from AnyOtherLogger should reach Console once, but that depends on the message.',
  );
});

test('the teacher is told of a start that is solved or broken, and of goals that their own config misses', () => {
  expect(makeExercise({ ...draft, start: answer }, answer).warnings).toEqual([
    expect.stringContaining('already meets'),
  ]);
  expect(makeExercise(draft, start).warnings).toEqual([expect.stringContaining('Your own config misses')]);
  expect(() => makeExercise({ ...draft, start: '<log4net>' }, answer)).toThrow('not well-formed');
  expect(() => makeExercise({ ...draft, goals: [] }, answer)).toThrow('at least one goal');
});

test('secrets and the rest of the file are left out of every part', () => {
  const withMail = (text: string, password: string) =>
    text.replace('<root', `${mailWith(set('password', password))}<root`);
  const { packed, omitted } = makeExercise(
    {
      ...draft,
      hints: ['Use Server=db;Password=hunter4;'],
      start: `<configuration><other key="hunter0" />${withMail(start, 'hunter1')}</configuration>`,
      solution: withMail(withMail(answer, 'hunter2'), '${RELAY}'),
      scenario: { ...scenario, host: { env: { RELAY: 'hunter3' } } },
    },
    answer,
  );
  expect(JSON.stringify(unpackExercise(packed))).not.toContain('hunter');
  expect(unpackExercise(packed).solution).toContain('name="Shop"');
  expect(omitted.map(({ where }) => where)).toEqual(
    expect.arrayContaining(['the start', 'hint 1', expect.stringContaining('the solution, line')]),
  );
});

test('a damaged link says what is wrong', () => {
  const linkOf = (change: object) =>
    `gzip:${gzipSync(JSON.stringify({ version: 1, ...unpackExercise(FIRST_VERSION), ...change })).toString('base64url')}`;
  for (let end = 0; end < FIRST_VERSION.length; end++)
    expect(() => readExercise(FIRST_VERSION.slice(0, end))).toThrow('cut short');
  expect(() => readExercise(linkOf({ version: 2 }))).toThrow('a later log4net-studio');
  expect(() => readExercise(linkOf({ task: 7 }))).toThrow('task is not valid');
  expect(() => readExercise(linkOf({ goals: [] }))).toThrow('goals is not valid');
  expect(() => readExercise(linkOf({ goals: [{ pin: { step: 0, index: 1 } }] }))).toThrow('goals is not valid');
});
