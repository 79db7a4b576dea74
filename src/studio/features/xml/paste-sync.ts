import { queries } from '../../../worker/web-client';
import { applyEdits, type Range } from '../../../xml/range';
import { changeText, onFileChange, useDocument } from '../../store/document';
import { showError, showToast } from '../../store/page';
import { offsetsIn } from './line-ends';
import type { monaco } from './monaco';

/** Is told of a paste that has become the whole text, and of the text that it replaced. False leaves it to the editor. */
export type WholePasteHandler = (text: string, replaced: string) => Promise<boolean>;

/** The repair is a step of its own, so that Undo gives the text as it was pasted. */
async function repair(text: string, range: Range): Promise<void> {
  const repaired = await queries('paste').repairInPlace(text, range);
  if (!repaired || useDocument.getState().text !== text) return;
  changeText(applyEdits(text, [repaired.edit]));
  showToast({ text: `${repaired.repairs.join(' ')} Undo gives the text as you pasted it.` });
}

/** Looks at each paste once the editor has made it, so that an ordinary paste is neither delayed nor changed. */
export function followPastes(editor: monaco.editor.IStandaloneCodeEditor, onWholePaste: WholePasteHandler): () => void {
  let replaced = '';
  const stop = onFileChange((_, before) => (replaced = before.text));
  const pasting = editor.onDidPaste(({ range }) => {
    const { text } = useDocument.getState();
    const offsetOf = offsetsIn(text);
    const start = offsetOf({ line: range.startLineNumber, column: range.startColumn });
    const end = offsetOf({ line: range.endLineNumber, column: range.endColumn });
    const isWhole = (text.slice(0, start) + text.slice(end)).trim() === '';
    const understood = isWhole ? onWholePaste(text, replaced) : Promise.resolve(false);
    understood.then((isHandled) => (isHandled ? undefined : repair(text, { start, end }))).catch(showError);
  });
  return () => {
    pasting.dispose();
    stop();
  };
}
