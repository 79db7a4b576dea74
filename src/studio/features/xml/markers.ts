import { useDocument } from '../../store/document';
import { applyFix, remediesOf, useProblems, type Problem } from '../../store/problems';
import { monaco } from './monaco';
import { editorRangesIn } from './selection-sync';

const FIX = 'log4net.fix';

// A hint is shown as information, because Monaco shows no message for its own hints.
const SEVERITIES: Record<Problem['severity'], monaco.MarkerSeverity> = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Info,
};

/** Returns undefined while the check has not caught up with the text. */
function placedProblems(): { problem: Problem; range: monaco.Range }[] | undefined {
  const { problems, request } = useProblems.getState();
  if (request?.text !== useDocument.getState().text) return undefined;
  const rangeOf = editorRangesIn(request.text);
  const inEditor = problems.filter(({ source }) => source?.file === undefined);
  return inEditor.map((problem) => ({ problem, range: rangeOf(problem.source ?? problem.place) }));
}

function actionsFor(problem: Problem): monaco.languages.CodeAction[] {
  return remediesOf(problem).map(({ label, fix }) => {
    const title = fix === 'silence' ? `${label}: ${problem.code}` : label;
    return { title, kind: 'quickfix', isPreferred: fix === 0, command: { id: FIX, title, arguments: [problem, fix] } };
  });
}

/** Underlines the problems, and offers their fixes. A fix goes through the document, which holds the history. */
export function showProblems(model: monaco.editor.ITextModel): () => void {
  function draw(): void {
    const markers = placedProblems()?.map(({ problem: { message, code, severity }, range }) => {
      return { ...range, message, code, severity: SEVERITIES[severity] };
    });
    if (markers) monaco.editor.setModelMarkers(model, 'log4net', markers);
  }

  const registered = [
    monaco.editor.registerCommand(FIX, (_, problem: Problem, fix: number | 'silence') => applyFix(problem, fix)),
    monaco.languages.registerCodeActionProvider('xml', {
      provideCodeActions(_, wanted) {
        const touched = placedProblems()?.filter(({ range }) => monaco.Range.areIntersectingOrTouching(range, wanted));
        return { actions: touched?.flatMap(({ problem }) => actionsFor(problem)) ?? [], dispose: () => undefined };
      },
    }),
  ];
  const stop = useProblems.subscribe(draw);
  draw();
  return () => {
    stop();
    registered.forEach((one) => one.dispose());
  };
}
