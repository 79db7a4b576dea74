import type { ExpectationResult } from '../../analysis/expectations/expectations';
import type { Expectation } from '../../engine/scenario';
import { queries } from '../../worker/web-client';
import { useVerdicts } from '../events/steps';
import { useDocument } from '../state/document';
import { followRun } from '../state/follow-run';
import { showPane } from '../state/panes';
import { playedScenario, useScenario } from '../state/scenario';
import { goToEnd, selectEvent } from '../state/selection';
import { showToast } from '../state/toast';

export const pinEngine = queries('pins');

export function changePins(index: number, change: (pins: Expectation[]) => Expectation[]): void {
  const { steps } = useScenario.getState();
  const step = steps[index];
  if (!step || !('log' in step)) return;
  const expect = change(step.expect ?? []);
  useScenario.setState({ steps: steps.with(index, { ...step, expect: expect.length > 0 ? expect : undefined }) });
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

/** Why turns to a pin that an edit has just broken. Its tab is not brought forward, since the user may be typing. */
function announce(verdicts: ExpectationResult[], before: ExpectationResult[]): void {
  const held = new Set(before.flatMap(({ step, index, passed }) => (passed ? `${step} ${index}` : [])));
  const broken = verdicts.find(({ step, index, passed }) => !passed && held.has(`${step} ${index}`));
  if (!broken) return;
  selectEventOf(broken);
  dismiss = showToast({ text: broken.message, action: { label: 'Show why', run: () => showWhy(broken) } });
}

followRun(async (text, isPlayed) => {
  const scenario = playedScenario();
  const { opened } = useDocument.getState();
  const before = useVerdicts.getState().verdicts;
  const hasPins = isPlayed && scenario.steps.some((step) => 'log' in step && step.expect?.length);
  const verdicts = hasPins ? await pinEngine.verdicts(text, scenario) : [];
  if (verdicts.length + before.length > 0) useVerdicts.setState({ verdicts });
  if (verdicts.every(({ passed }) => passed)) dismiss?.();
  else if (checked?.opened === opened && checked.text !== text) announce(verdicts, before);
  checked = { text, opened };
});
