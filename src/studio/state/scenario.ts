import { create } from 'zustand';
import type { HostSettings, Scenario, Step } from '../../engine/scenario';
import { ask } from '../../worker/web-client';
import { selectEvent } from './selection';
import { showToast } from './toast';

export const useScenario = create<Scenario>(() => ({ version: 1, steps: [] }));

/** Takes steps that are not checked yet. Resolves to the reason when they are refused. */
export async function addSteps(steps: unknown[]): Promise<string | undefined> {
  const checked = await ask((engine) => engine.check({ steps }));
  if (!checked.ok) return checked.reason;
  useScenario.setState((scenario) => ({ steps: [...scenario.steps, ...checked.scenario.steps] }));
  selectEvent(undefined);
  return undefined;
}

/** The toast's way back holds only while the steps stay as they are now. */
function dropSteps(kept: Step[], text: string): void {
  const { steps } = useScenario.getState();
  useScenario.setState({ steps: kept });
  selectEvent(undefined);
  const dismiss = showToast({ text, action: { label: 'Bring back', run: () => useScenario.setState({ steps }) } });
  const stop = useScenario.subscribe(() => {
    dismiss();
    stop();
  });
}

export function removeStep(index: number): void {
  dropSteps(useScenario.getState().steps.toSpliced(index, 1), 'The step is removed.');
}

export function clearSteps(): void {
  dropSteps([], 'The events are cleared.');
}

/** An undefined value goes back to the default. Resolves to the reason when the value is refused. */
export async function setHost(name: keyof HostSettings, value: unknown): Promise<string | undefined> {
  const checked = await ask((engine) => engine.check({ host: { [name]: value }, steps: [] }));
  if (!checked.ok) return checked.reason;
  useScenario.setState(({ host }) => ({ host: { ...host, ...checked.scenario.host } }));
  return undefined;
}
