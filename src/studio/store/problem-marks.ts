import { useProblems, type Problem } from './problems';
import { setResult, type Mark } from './results';
import { keyOf } from './subjects';
import { useViewState } from './view';

/** Sums up problems by the worst of them. Hints get no mark. */
export function markOf(found: Problem[]): Mark | undefined {
  const problems = found.filter(({ severity }) => severity !== 'hint');
  const worst = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  if (!worst) return undefined;
  const label = `${problems.length === 1 ? worst.severity : `${problems.length} problems`}: ${worst.message}`;
  return { severity: worst.severity, label };
}

function placeMarks(): void {
  const { view, text } = useViewState.getState();
  const { problems, request } = useProblems.getState();
  if (!view || view.broken || text !== request?.text) return;
  const marks: Record<string, Mark[]> = {};
  for (const { subject, range } of view.extents) {
    const mark = markOf(problems.filter(({ place }) => range.start <= place.start && place.end <= range.end));
    const key = keyOf(subject);
    if (mark) marks[key] = [...(marks[key] ?? []), mark];
  }
  setResult('marks', marks);
}

/** Marks the loggers and appenders that have problems, whenever the problems and the view are of the same text. */
export function keepMarksPlaced(): void {
  useProblems.subscribe(placeMarks);
  useViewState.subscribe(({ view }, before) => {
    if (view?.extents !== before.view?.extents) placeMarks();
  });
  placeMarks();
}
