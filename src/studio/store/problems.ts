import { create } from 'zustand';
import { shallow, useShallow } from 'zustand/shallow';
import type * as Problems from '../../views/queries/problems';
import { askForEditor } from '../../worker/editor-client';
import { queries } from '../../worker/web-client';
import { applyEdits, type Range } from '../../xml/range';
import { afterPause } from '../ui/after-pause';
import { messageOf } from '../ui/message-of';
import { changeText, isTyping, useDocument } from './document';
import { useFocus } from './focus';
import { latestOnly } from './latest-only';
import { onChange } from './on-change';
import { showError } from './page';
import { overriddenFacts } from './project-facts';
import { currentScenario } from './scenario';
import { useViewState } from './view';

export type Problem = Problems.Problem;

interface ProblemsState {
  problems: Problem[];
  /** The request that found the problems. It is absent until the first check is done. */
  request?: Problems.ProblemsRequest;
  /** Why the check gave no answer. */
  failure?: string;
  /** A learner has a task, and is shown only errors, without their fixes. */
  isAdviceWithheld?: boolean;
}

const rules = queries('problems', askForEditor);

export const useProblems = create<ProblemsState>(() => ({ problems: [] }));

/** Returns the problems within a range of the view's text. */
export function useProblemsIn(range: Range | undefined): Problem[] {
  return useProblems(
    useShallow(({ problems }) =>
      problems.filter(({ place }) => range && range.start <= place.start && place.end <= range.end),
    ),
  );
}

let checked: object | undefined;
/** All that the last check found, of which a lesson may show less. */
let found: Problem[] = [];

function publish(problems: Problem[], rest?: Omit<ProblemsState, 'problems'>): void {
  found = problems;
  const { isAdviceWithheld } = { ...useProblems.getState(), ...rest };
  const shown = isAdviceWithheld
    ? found.flatMap((problem) => (problem.severity === 'error' ? { ...problem, fixes: [], canSilence: false } : []))
    : found;
  useProblems.setState({ ...rest, problems: useFocus.getState().isConcealed ? [] : shown });
}

/** A warning's advice or a fix is often the solution of a task. Errors stay, so that a slip of the pen is found. */
export function withholdAdvice(isAdviceWithheld: boolean): void {
  publish(found, { isAdviceWithheld });
}

export const checkProblems = latestOnly(async () => {
  const { text, view, failure } = useViewState.getState();
  // No view of this text will come, and the problems of an earlier one would mislead.
  if (failure !== undefined) {
    checked = undefined;
    return publish([], { failure });
  }
  const document = useDocument.getState();
  const { name: fileName, text: newest, opened, problem, project } = document;
  // The output has priority, so while the user types on, the check waits for the view to catch up.
  if (text !== newest) return;
  const scenario = currentScenario();
  const played = view?.refusal ? undefined : scenario;
  // An encoding problem's offsets, and perhaps its cause, hold only for the text as it was opened.
  const encodingProblem = text === opened.text ? problem : undefined;
  const asked = { text, fileName, host: scenario.host, encodingProblem, surroundings: project?.surroundings };
  const request = { ...asked, overridden: overriddenFacts(document) };
  const key = { ...asked, played, overridden: request.overridden.join() };
  if (shallow(key, checked)) return;
  checked = key;
  try {
    const whole = { ...request, raised: played && (await queries('runTrouble').errors(text, played)) };
    publish(await rules.problems(whole), { request: whole, failure: undefined });
  } catch (error) {
    publish([], { request, failure: messageOf(error) });
  }
});

/** Runs the rules after each new view, but not before typing has paused. */
export function keepProblemsChecked(): void {
  const checkSoon = afterPause(() => void checkProblems());
  useViewState.subscribe(() => checkSoon(!isTyping()));
  onChange(useFocus, ['isConcealed'], () => publish(found));
  void checkProblems();
}

/** Applies a fix, unless the text has changed since the problem was found: the fix's offsets would then be wrong. */
export async function applyFix({ id }: Problem, fix: number | 'silence'): Promise<void> {
  const { request } = useProblems.getState();
  const edits = request ? await rules.editsOfFix(request, id, fix) : [];
  const { text } = useDocument.getState();
  if (text !== request?.text) return showError('The XML has changed since. Pick the fix again.');
  if (edits.length === 0) return showError('This fix cannot be made here. Edit the XML by hand.');
  changeText(applyEdits(text, edits));
}

/** Lists what can be done about a problem, the best first. */
export function remediesOf(problem: Problem): { label: string; fix: number | 'silence' }[] {
  const fixes = problem.fixes.map((label, fix) => ({ label, fix }));
  return problem.canSilence ? [...fixes, { label: 'Ignore here', fix: 'silence' }] : fixes;
}
