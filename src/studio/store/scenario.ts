import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { PlayedScenario } from '../../analysis/run/play';
import type { StartedScenario } from '../../analysis/start-up/model';
import type { HostSettings, Scenario, Step } from '../../engine/scenario';
import { queries } from '../../worker/web-client';
import { setScenario, setSteps, useDocument, type DocumentState } from './document';
import { onChange } from './on-change';
import { showToast } from './page';
import { selectEvent, useSelection, type Moment } from './selection';

const NO_HOST: HostSettings = {};

/** Remembers the last result, because the panes and the checks tell a change by identity. */
function memoized<A, B, Result>(make: (a: A, b: B) => Result): (a: A, b: B) => Result {
  let last: { a: A; b: B; result: Result } | undefined;
  return (a, b) => {
    if (!last || last.a !== a || last.b !== b) last = { a, b, result: make(a, b) };
    return last.result;
  };
}

const hostOver = memoized((facts: HostSettings, own: HostSettings): HostSettings => {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { ...facts, ...Object.fromEntries(given) };
});

const withHost = memoized((scenario: Scenario, host: HostSettings): Scenario => ({ ...scenario, host }));

function scenarioOf({ scenario, project }: DocumentState): Scenario {
  return project ? withHost(scenario, hostOver(project.host, scenario.host ?? NO_HOST)) : scenario;
}

/** The scenario that is in force: what the user has set, over what the project says. */
export function currentScenario(): Scenario {
  return scenarioOf(useDocument.getState());
}

/** The host in force as a scenario file can hold it, which is without the environment's transforms. */
export function portableHost(): HostSettings | undefined {
  const { host } = currentScenario();
  return host && Object.fromEntries(Object.entries(host).filter(([name]) => name !== 'environment'));
}

/** The scenario without what the project says. A change starts from this one, so that facts do not become settings. */
export function ownScenario(): Scenario {
  return useDocument.getState().scenario;
}

export function useScenario<Part>(pick: (scenario: Scenario) => Part): Part {
  return useDocument((document) => pick(scenarioOf(document)));
}

/** These reloads were added by Watch. Unlike those that the user added, they are not saved. */
export const watchedEdits = new WeakSet<Step>();

/** Returns the scenario without the reloads that Watch added, for a run that starts from the text on screen. */
export function unwatchedScenario(): Scenario {
  const scenario = ownScenario();
  const steps = scenario.steps.filter((step) => !watchedEdits.has(step));
  return steps.length === scenario.steps.length ? scenario : { ...scenario, steps };
}

/** A scenario that is cut short at an earlier moment leaves the application running, so its buffers are not flushed. */
export interface ShownScenario {
  scenario: PlayedScenario;
  isCut: boolean;
}

/** What the worker needs beside the scenario. The fields are flat, so that a shallow comparison finds a change. */
function circumstancesOf({ watchedFrom, inputs: { setup }, name }: DocumentState): Partial<StartedScenario> {
  return {
    ...(watchedFrom !== undefined && { startsFrom: watchedFrom }),
    ...(setup?.drivesRun && { setup, fileName: name }),
  };
}

function playedIn(circumstances: Partial<StartedScenario>, scenario: Scenario): StartedScenario {
  return Object.keys(circumstances).length === 0 ? scenario : { ...scenario, ...circumstances };
}

/**
 * Returns the whole scenario as the worker plays it: with the text that it starts from while Watch is on, and with the
 * chosen start-up while that drives the run.
 */
export function playedScenario(): StartedScenario {
  const document = useDocument.getState();
  return playedIn(circumstancesOf(document), scenarioOf(document));
}

export function shownAt(whole: PlayedScenario, moment: Moment | undefined): ShownScenario {
  const last = moment && whole.steps[moment.step];
  if (!moment || !last) return { scenario: whole, isCut: false };
  const isPartial = 'log' in last && (moment.fired ?? Infinity) < (last.repeat ?? 1);
  if (!isPartial && moment.step === whole.steps.length - 1) return { scenario: whole, isCut: false };
  const steps = [...whole.steps.slice(0, moment.step), isPartial ? { ...last, repeat: moment.fired } : last];
  return { scenario: { ...whole, steps, keepsRunning: true }, isCut: true };
}

export function usePlayedScenario(): PlayedScenario {
  const scenario = useDocument(scenarioOf);
  const circumstances = useDocument(useShallow(circumstancesOf));
  return useMemo(() => playedIn(circumstances, scenario), [scenario, circumstances]);
}

/** Returns the scenario up to the selected moment. */
export function useShownScenario(): ShownScenario {
  const whole = usePlayedScenario();
  const moment = useSelection((selection) => selection.moment);
  return useMemo(() => shownAt(whole, moment), [whole, moment]);
}

/** Has the worker check the steps, and adds them. Resolves to the reason when they are refused. */
export async function addSteps(steps: unknown[]): Promise<string | undefined> {
  const checked = await queries('events').checkScenario({ steps });
  if (!checked.ok) return checked.reason;
  setSteps([...currentScenario().steps, ...checked.scenario.steps]);
  selectEvent(undefined);
  return undefined;
}

/**
 * Replaces the scenario and offers the old one back in a toast. The offer ends with the next change, which it would
 * undo.
 */
export function replaceScenario(scenario: Scenario, text: string): void {
  const before = ownScenario();
  setScenario(scenario);
  selectEvent(undefined);
  const dismiss = showToast({ text, action: { label: 'Bring back', run: () => setScenario(before) } });
  const stop = onChange(useDocument, ['scenario'], () => {
    dismiss();
    stop();
  });
}

function dropSteps(steps: Step[], text: string): void {
  replaceScenario({ ...ownScenario(), steps }, text);
}

export function removeStep(index: number): void {
  dropSteps(currentScenario().steps.toSpliced(index, 1), 'The step is removed.');
}

export function clearSteps(): void {
  dropSteps([], 'The events are cleared.');
}

/**
 * Changes one setting of Runs as, or resets it when the value is undefined. Resolves to the reason when the value is
 * refused.
 */
export async function setHost(name: keyof HostSettings, value: unknown): Promise<string | undefined> {
  const checked = await queries('events').checkScenario({ host: { [name]: value }, steps: [] });
  if (!checked.ok) return checked.reason;
  const scenario = ownScenario();
  setScenario({ ...scenario, host: { ...scenario.host, ...checked.scenario.host } });
  return undefined;
}
