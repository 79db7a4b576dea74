import type { Step } from '../../engine/scenario';
import { setSteps } from './document';
import { currentScenario } from './scenario';
import { selectStep, useSelection, type SelectionState } from './selection';

const eventsIn = (step: Step): number => ('log' in step ? (step.repeat ?? 1) : 0);

/** Returns the id of a step's first event. */
export function firstEventOf(steps: Step[], index: number): number {
  return steps.slice(0, index).reduce((sum, step) => sum + eventsIn(step), 0);
}

/** Returns the index of the selected step, or -1 when there is none. */
export function selectedStep(
  { steps } = currentScenario(),
  { step, event = Infinity, isOverview }: SelectionState = useSelection.getState(),
): number {
  if (step !== undefined && step < steps.length) return step;
  if (isOverview) return -1;
  let fired = 0;
  for (const [index, one] of steps.entries()) {
    fired += eventsIn(one);
    if (fired > event) return index;
  }
  return steps.findLastIndex((one) => eventsIn(one) > 0);
}

/**
 * Replaces the steps and selects the one at `index`. The end of the scenario is shown, where the change has had all its
 * effect.
 */
export function changeSteps(steps: Step[], index: number): void {
  const step = steps[index];
  setSteps(steps);
  const event = step && eventsIn(step) > 0 ? firstEventOf(steps, index) : undefined;
  selectStep(index, event);
}

export function moveStep(from: number, to: number): void {
  const { steps } = currentScenario();
  const step = steps[from];
  if (step && steps[to] && from !== to) changeSteps(steps.toSpliced(from, 1).toSpliced(to, 0, step), to);
}

export function duplicateStep(index: number): void {
  const { steps } = currentScenario();
  const step = steps[index];
  if (step) changeSteps(steps.toSpliced(index + 1, 0, { ...step }), index + 1);
}
