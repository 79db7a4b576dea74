import * as v from 'valibot';
import { COMMON_LEVELS } from '../catalog/levels';
import type { Scenario } from '../engine/scenario';
import type { Omission } from './omission';
import { pack, unpack } from './packing';
import { redactValue } from './redact';
import { prepareShare } from './sharing';
import { scenarioSchema, type Migration } from './versions';

const MIGRATIONS: Migration[] = [];

const wholeNumber = v.pipe(v.number(), v.integer(), v.minValue(0));

/** Names one expectation of one step of the exercise's scenario. */
const pin = v.object({ step: wholeNumber, index: wholeNumber });

/** A cell of the matrix: how often the appender writes an event of the logger, from DEBUG to FATAL. Null is root. */
const cell = v.object({
  logger: v.nullable(v.string()),
  appender: v.string(),
  times: v.pipe(v.array(wholeNumber), v.length(COMMON_LEVELS.length)),
});

const goal = v.union([v.object({ pin }), v.object({ cell })]);

export type Pin = v.InferOutput<typeof pin>;
export type Cell = v.InferOutput<typeof cell>;
export type ExerciseGoal = v.InferOutput<typeof goal>;

function isInScenario(given: ExerciseGoal, { steps }: Scenario): boolean {
  if (!('pin' in given)) return true;
  const step = steps[given.pin.step];
  return step !== undefined && 'log' in step && step.expect?.[given.pin.index] !== undefined;
}

const schema = v.pipe(
  v.object({
    title: v.string(),
    task: v.string(),
    hints: v.array(v.string()),
    start: v.string(),
    solution: v.optional(v.string()),
    scenario: scenarioSchema,
    goals: v.pipe(v.array(goal), v.minLength(1)),
  }),
  v.forward(
    v.check(({ goals, scenario }) => goals.every((one) => isInScenario(one, scenario))),
    ['goals'],
  ),
);

/** What the link of an exercise holds. */
export type Exercise = v.InferOutput<typeof schema>;

/** Returns what follows `#exercise=` in the link. Throws an error if the exercise is too large. */
export const packExercise = (exercise: Exercise): string => pack(exercise, MIGRATIONS);

/** Throws an error that says what is wrong with the link. */
export const unpackExercise = (packed: string): Exercise => unpack(packed, schema, MIGRATIONS);

/** Leaves out what a share link leaves out: secrets, and all that is outside the log4net section. */
export function prepareExercise(whole: Exercise): { exercise: Exercise; omitted: Omission[] } {
  const { start, solution, scenario } = whole;
  // The solution goes along as a reload, so that a variable which is secret in either config is left out.
  const steps = solution === undefined ? scenario.steps : [...scenario.steps, { reload: solution }];
  const { shared, omitted } = prepareShare(
    { name: 'the start', text: start, encoding: { name: 'UTF-8', bom: false }, scenario: { ...scenario, steps } },
    { wholeFile: false, keepSecrets: false },
  );
  const added = shared.scenario.steps[scenario.steps.length];
  const addedStep = new RegExp(`^step ${scenario.steps.length + 1}\\b`);
  const places = omitted.map(({ what, where }) => ({ what, where: where.replace(addedStep, 'the solution') }));

  function clean(text: string, where: string): string {
    const redacted = redactValue('text', text);
    places.push(...redacted.removed.map(({ what }) => ({ what, where })));
    return redacted.text;
  }

  const exercise: Exercise = {
    title: clean(whole.title, 'the title'),
    task: clean(whole.task, 'the task'),
    hints: whole.hints.map((hint, index) => clean(hint, `hint ${index + 1}`)),
    start: shared.text,
    solution: added && 'reload' in added ? added.reload : undefined,
    scenario: { ...shared.scenario, steps: shared.scenario.steps.slice(0, scenario.steps.length) },
    goals: whole.goals,
  };
  return { exercise, omitted: places };
}
