import { positionsIn, type Range } from '../../../xml/range';
import { useDocument, type OpenFile } from '../../store/document';
import { finishReveal, setCursor, useSelection } from '../../store/selection';
import { keyOf } from '../../store/subjects';
import { useViewState } from '../../store/view';
import { offsetsIn } from './line-ends';
import { monaco } from './monaco';

const MIN_WIDTH = 100;

/** Converts ranges of the document's text, whose offsets differ from the model's where lines end in CRLF. */
export function editorRangesIn(text: string): (range: Range) => monaco.Range {
  const positionOf = positionsIn(text);
  return ({ start, end }) => {
    const [from, to] = [positionOf(start), positionOf(end)];
    return new monaco.Range(from.line, from.column, to.line, to.column);
  };
}

const linesOf = (ranges: monaco.Range[]): string =>
  ranges.map(({ startLineNumber, endLineNumber }) => `${startLineNumber}-${endLineNumber}`).join();

/** Selects whatever the cursor stands in. What is selected in another pane is tinted and scrolled to. */
export function syncSelection(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const tint = editor.createDecorationsCollection();
  let shown: { subject: string; opened: OpenFile } | undefined;

  function drawView(): void {
    const { view, text } = useViewState.getState();
    const { opened, text: present } = useDocument.getState();
    if (!view || text !== present) return;
    const rangeOf = editorRangesIn(text);
    const ranges = (view.environment ?? view).highlight.map(rangeOf);
    // Setting the tint makes Monaco draw again, and typing has usually moved it to the right lines already.
    if (linesOf(ranges) !== linesOf(tint.getRanges()))
      tint.set(ranges.map((range) => ({ range, options: { isWholeLine: true, className: 'selected-xml' } })));

    const [first] = ranges;
    const subject = keyOf(view.subject);
    if (!first || (shown?.subject === subject && shown.opened === opened)) return;
    const isByCursor = shown !== undefined && useSelection.getState().cursor !== undefined;
    shown = { subject, opened };
    if (isByCursor) return;
    editor.revealLinesInCenterIfOutsideViewport(
      first.startLineNumber,
      first.endLineNumber,
      monaco.editor.ScrollType.Immediate,
    );
  }

  function reveal(): void {
    const { reveal: wanted } = useSelection.getState();
    // A collapsed editor waits until it has been laid out again.
    if (!wanted || editor.getLayoutInfo().width < MIN_WIDTH) return;
    finishReveal();
    const range = editorRangesIn(useDocument.getState().text)(wanted);
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    editor.focus();
  }

  const moving = editor.onDidChangeCursorPosition(({ position, source }) => {
    if (source === 'api' || !editor.hasTextFocus()) return;
    const cursor = offsetsIn(useDocument.getState().text)({ line: position.lineNumber, column: position.column });
    setCursor(cursor);
  });
  const resizing = editor.onDidLayoutChange(reveal);
  const stops = [
    useViewState.subscribe(drawView),
    useSelection.subscribe(reveal),
    () => moving.dispose(),
    () => resizing.dispose(),
  ];
  drawView();
  reveal();
  return () => stops.forEach((stop) => stop());
}
