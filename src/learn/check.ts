import { checkExpectations } from '../analysis/expectations/expectations';
import { matrixOf, type Matrix } from '../analysis/routing/matrix';
import { play } from '../analysis/run/play';
import type { Run } from '../analysis/run/run';
import { tryLoad } from '../engine/load';
import { shortfallInCell } from './cells';
import { shortfallOf } from './claims';
import { stepsFor, type Assignment, type LessonGoal } from './lesson';
import type { Shortfall } from './shortfall';
import { breachOf, failureOf } from './unseen';

export interface TaskResult {
  isPassed: boolean;
  /** Why the events could not be played. */
  obstacle?: string;
  /** For each goal, why it is not met, or undefined when it is. */
  shortfalls: (Shortfall | undefined)[];
}

/**
 * Plays the assignment's own events on its own host, whatever the user has fired. If they cannot be played, it returns
 * the reason as a string.
 */
export function playAssignment(assignment: Assignment, text: string): Run | string {
  const { host } = assignment;
  const config = tryLoad(text, host);
  if (!config) return 'The XML is not well formed yet.';
  const run = play(config, { version: 1, host, steps: stepsFor(assignment, text) });
  return run.refusal ?? run;
}

/** The events that the learner sees come first, since they are the easiest to follow. */
function shortfallInLesson(
  { claim, rules = [], trials = [] }: LessonGoal,
  assignment: Assignment,
  run: Run,
): Shortfall | undefined {
  const text = shortfallOf(claim, run.simulation);
  if (text !== undefined) return { text };
  return [
    ...rules.map((rule) => breachOf(rule, assignment, run)),
    ...trials.map((trial) => failureOf(trial, run)),
  ].find(Boolean);
}

export function checkTask(assignment: Assignment, text: string): TaskResult {
  const run = playAssignment(assignment, text);
  if (typeof run === 'string') return { isPassed: false, obstacle: run, shortfalls: [] };
  const pins = checkExpectations(run.scenario, run.simulation);
  const rows = assignment.goals.flatMap((goal) => ('cell' in goal ? (goal.cell.logger ?? []) : []));
  let matrix: Matrix | undefined;
  const shortfalls = assignment.goals.map((goal): Shortfall | undefined => {
    if ('claim' in goal) return shortfallInLesson(goal, assignment, run);
    if ('cell' in goal) return shortfallInCell(goal.cell, (matrix ??= matrixOf(run.configuration, run.host, rows)));
    const pin = pins.find(({ step, index }) => step === goal.pin.step && index === goal.pin.index);
    return pin?.passed ? undefined : { text: pin?.message ?? 'Its event is missing.' };
  });
  return { isPassed: shortfalls.every((shortfall) => shortfall === undefined), shortfalls };
}
