import { differenceOf } from '../../../xml/difference';
import { applyEdits } from '../../../xml/range';
import { changeText, onFileChange, redo, undo, useDocument } from '../../store/document';
import { editsFor, withLf } from './line-ends';
import { monaco } from './monaco';

type Editor = monaco.editor.IStandaloneCodeEditor;

/** Keeps the model and the document equal, and puts the document's history on the editor's keys. */
export function syncText(editor: Editor, model: monaco.editor.ITextModel): () => void {
  let isFollowing = false;

  function follow(): void {
    const wanted = withLf(useDocument.getState().text);
    const shown = model.getValue();
    if (shown === wanted) return;
    const { start, end, text } = differenceOf(shown, wanted);
    const range = monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
    isFollowing = true;
    model.applyEdits([{ range, text }]);
    if (editor.hasTextFocus()) {
      const position = model.getPositionAt(start + text.length);
      editor.setPosition(position);
      editor.revealPositionInCenterIfOutsideViewport(position);
    }
    isFollowing = false;
  }

  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  follow();
  // Every way to undo or redo in Monaco calls these two methods.
  model.undo = undo;
  model.redo = redo;

  const typing = model.onDidChangeContent((event) => {
    if (isFollowing) return;
    const { text } = useDocument.getState();
    // Monaco lists changes from the last to the first.
    const changes = event.changes.toReversed().map(({ range, text }) => ({
      from: { line: range.startLineNumber, column: range.startColumn },
      to: { line: range.endLineNumber, column: range.endColumn },
      text,
    }));
    changeText(applyEdits(text, editsFor(text, changes)), 'typing');
  });
  const stop = onFileChange((now, before) => {
    follow();
    if (now.opened === before.opened) return;
    editor.setPosition({ lineNumber: 1, column: 1 });
    editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
    model.detectIndentation(true, 2);
  });
  model.detectIndentation(true, 2);

  return () => {
    typing.dispose();
    stop();
  };
}
