import { create } from 'zustand';
import type { ExpectationResult } from '../../analysis/expectations/expectations';
import type { Step } from '../../engine/scenario';
import { showDialog } from '../shell/dialogs';
import { useScenario } from '../state/scenario';
import { useSelection, type SelectionState } from '../state/selection';

/** The last check of the pins. It stays empty until their code is loaded. */
export const useVerdicts = create<{ verdicts: ExpectationResult[] }>(() => ({ verdicts: [] }));

const eventsIn = (step: Step): number => ('log' in step ? (step.repeat ?? 1) : 0);

/** The id of a step's first event. */
export function firstEventOf(steps: Step[], index: number): number {
  return steps.slice(0, index).reduce((sum, step) => sum + eventsIn(step), 0);
}

/** -1 when there is none. */
export function selectedStep(
  { steps } = useScenario.getState(),
  { step, event = Infinity }: SelectionState = useSelection.getState(),
): number {
  if (step !== undefined && step < steps.length) return step;
  let fired = 0;
  const index = steps.findIndex((one) => (fired += eventsIn(one)) > event);
  return index >= 0 ? index : steps.findLastIndex((one) => eventsIn(one) > 0);
}

/** Selects the step at `index`, and shows the end, where the change has had all its effect. */
export function changeSteps(steps: Step[], index: number): void {
  const step = steps[index];
  useScenario.setState({ steps });
  const event = step && eventsIn(step) > 0 ? firstEventOf(steps, index) : undefined;
  useSelection.setState({ step: index, event, moment: undefined });
}

export function moveStep(from: number, to: number): void {
  const { steps } = useScenario.getState();
  const step = steps[from];
  if (step && steps[to] && from !== to) changeSteps(steps.toSpliced(from, 1).toSpliced(to, 0, step), to);
}

export function duplicateStep(index: number): void {
  const { steps } = useScenario.getState();
  const step = steps[index];
  if (step) changeSteps(steps.toSpliced(index + 1, 0, { ...step }), index + 1);
}

export const editSelectedStep = (): Promise<void> => showDialog(import('../scenario/StepDialog'));
