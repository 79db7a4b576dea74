import { tryLoad } from '../engine/load';
import type { Scenario } from '../engine/scenario';
import {
  packExercise,
  prepareExercise,
  unpackExercise,
  type Exercise,
  type ExerciseGoal,
  type Pin,
} from '../formats/exercise';
import type { Omission } from '../formats/omission';
import { describeTimes } from '../text/phrase';
import { cellsOf, describeCell } from './cells';
import { checkTask } from './check';
import type { Assignment } from './lesson';

export type DescribedGoal = ExerciseGoal & { text: string };

export interface ExerciseLink {
  /** What follows `#exercise=`. */
  packed: string;
  omitted: Omission[];
  warnings: string[];
}

/** A link ends with the checksum and the length of its content, which fit in this many characters. */
const CHECKSUM_CHARACTERS = 12;

function describePin({ step, index }: Pin, { steps }: Scenario): string {
  const given = steps[step];
  const expectation = given && 'log' in given ? given.expect?.[index] : undefined;
  if (!given || !('log' in given) || !expectation) return '';
  const { level, logger, message } = given.log;
  const { appender, times, text } = expectation;
  const event = `${level}${message ? ` “${message}”` : ''} from ${logger}`;
  if (times === 0) return `${event} never reaches ${appender}`;
  return `${event} reaches ${appender}${times ? ` ${describeTimes(times)}` : ''}${text === undefined ? '' : ` and prints “${text}”`}`;
}

function described(goal: ExerciseGoal, scenario: Scenario): DescribedGoal {
  return { ...goal, text: 'pin' in goal ? describePin(goal.pin, scenario) : describeCell(goal.cell) };
}

/** What a teacher can choose from: the scenario's pins, and the cells of the config's matrix as they are now. */
export function possibleGoals(text: string, scenario: Scenario, addedRows: string[]): DescribedGoal[] {
  const config = tryLoad(text, scenario.host);
  if (!config) throw new Error('The XML is not well formed. Repair it first.');
  const pins = scenario.steps.flatMap((given, step) =>
    'log' in given ? (given.expect ?? []).map((_, index) => ({ pin: { step, index } })) : [],
  );
  return [...pins, ...cellsOf(config, addedRows).map((cell) => ({ cell }))].map((goal) => described(goal, scenario));
}

/** Drops the pins that are no goals, which the learner would take for some, and renumbers the others. */
function withChosenPins(exercise: Exercise): Exercise {
  const chosen = exercise.goals.flatMap((goal) => ('pin' in goal ? goal.pin : []));
  const pins: ExerciseGoal[] = [];
  const steps = exercise.scenario.steps.map((given, step) => {
    if (!('log' in given)) return given;
    const kept = (given.expect ?? []).filter((_, index) =>
      chosen.some((pin) => pin.step === step && pin.index === index),
    );
    pins.push(...kept.map((_, index) => ({ pin: { step, index } })));
    return { ...given, expect: kept.length > 0 ? kept : undefined };
  });
  const cells = exercise.goals.flatMap((goal) => ('cell' in goal ? { cell: goal.cell } : []));
  return { ...exercise, scenario: { ...exercise.scenario, steps }, goals: [...pins, ...cells] };
}

/** Throws an error that says what is wrong with the link. */
export function readExercise(packed: string): Assignment {
  const { title, scenario, goals, ...rest } = unpackExercise(packed);
  return {
    ...rest,
    id: `exercise-${packed.slice(-CHECKSUM_CHARACTERS)}`,
    title: title.trim().slice(0, 100) || 'Exercise',
    host: scenario.host,
    steps: scenario.steps,
    goals: goals.map((goal) => described(goal, scenario)),
    panes: ['inspector', 'xml', 'events', 'output'],
  };
}

/** `answer` is the teacher's own config. The warnings are about the exercise as the learner will get it. */
export function makeExercise(draft: Exercise, answer: string): ExerciseLink {
  if (draft.goals.length === 0) throw new Error('Choose at least one goal.');
  if (!tryLoad(draft.start, draft.scenario.host)) throw new Error('The start is not well-formed XML.');
  const chosen = withChosenPins(draft);
  const { exercise, omitted } = prepareExercise(chosen);
  const packed = packExercise(exercise);
  const assignment = readExercise(packed);
  const atStart = checkTask(assignment, assignment.start);
  if (atStart.obstacle) throw new Error(`The events cannot be played on the start. ${atStart.obstacle}`);

  const warnings: string[] = [];
  if (atStart.isPassed) warnings.push('The start already meets every goal, so the learner has nothing to do.');
  const { solution = answer } = prepareExercise({ ...chosen, solution: answer }).exercise;
  const { obstacle, shortfalls } = checkTask(assignment, solution);
  const missed = obstacle ?? shortfalls.find(Boolean)?.text;
  if (missed)
    warnings.push(`Your own config misses a goal, so nothing shows that the exercise can be solved. ${missed}`);
  return { packed, omitted, warnings };
}
