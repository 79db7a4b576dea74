import type { ExpectationResult } from '../../../../analysis/expectations/expectations';
import type { Expectation } from '../../../../engine/scenario';
import { queries } from '../../../../worker/web-client';
import { setSteps, useDocument } from '../../../store/document';
import { followRun } from '../../../store/follow-run';
import { showPane, showToast } from '../../../store/page';
import { setResult, useResults } from '../../../store/results';
import { currentScenario, playedScenario } from '../../../store/scenario';
import { goToEnd, selectEvent } from '../../../store/selection';

export function changePins(index: number, change: (pins: Expectation[]) => Expectation[]): void {
  const { steps } = currentScenario();
  const step = steps[index];
  if (!step || !('log' in step)) return;
  const expect = change(step.expect ?? []);
  setSteps(steps.with(index, { ...step, expect: expect.length > 0 ? expect : undefined }));
}

function selectEventOf({ event }: ExpectationResult): void {
  selectEvent(event);
  goToEnd();
}

export function showWhy(verdict: ExpectationResult): void {
  selectEventOf(verdict);
  showPane('why');
}

let checked: { text: string; opened: unknown } | undefined;
let dismiss: (() => void) | undefined;

/**
 * Selects the event of a pin that an edit has just broken. The Why tab is not brought forward, since the user may be
 * typing.
 */
function announce(verdicts: ExpectationResult[], before: ExpectationResult[]): void {
  const held = new Set(before.flatMap(({ step, index, passed }) => (passed ? `${step} ${index}` : [])));
  const broken = verdicts.find(({ step, index, passed }) => !passed && held.has(`${step} ${index}`));
  if (!broken) return;
  selectEventOf(broken);
  dismiss = showToast({ text: broken.message, action: { label: 'Show why', run: () => showWhy(broken) } });
}

async function checkPins(text: string, isPlayed: boolean): Promise<void> {
  const scenario = playedScenario();
  const { opened } = useDocument.getState();
  const before = useResults.getState().pins;
  const hasPins = isPlayed && scenario.steps.some((step) => 'log' in step && step.expect?.length);
  const verdicts = hasPins ? await queries('pins').verdicts(text, scenario) : [];
  setResult('pins', verdicts);
  if (verdicts.every(({ passed }) => passed)) dismiss?.();
  else if (checked?.opened === opened && checked.text !== text) announce(verdicts, before);
  checked = { text, opened };
}

/** Checks the pinned outcomes after every run. */
export function keepPinsChecked(): void {
  followRun(checkPins);
}
