import { encloses } from '../../xml/range';
import type { XmlComment, XmlElement } from '../../xml/tree';
import { areApart, type PlainPath } from './apart';
import { parseAsEngine } from './line-ends';
import { TransformError, type TransformMessage } from './model';
import { editPieces, textOf, type Piece, type TracedEdit } from './origins';
import { pathDocument, type PathNode } from './xpath';

/**
 * The document between two steps. Its text is the only state, and its tree is read again after a change.
 * That reading is the main cost, so the edits of steps that cannot meet each other are made together.
 */
export class Draft {
  pieces: Piece[];
  text: string;
  root: XmlElement | undefined;
  document: PathNode = pathDocument([]);
  readonly messages: TransformMessage[] = [];

  private waiting: { path: PlainPath; edits: TracedEdit[] }[] = [];

  constructor(base: string) {
    this.text = base;
    this.pieces = [{ text: base, source: { range: { start: 0, end: base.length } }, isCopy: true }];
    const parsed = parseAsEngine(base);
    if (parsed.ok) this.show(parsed.document);
    else
      this.messages.push({
        severity: 'error',
        cause: 'malformed',
        message: parsed.error.message,
        range: parsed.error.range,
      });
  }

  private show({ root, comments }: { root?: XmlElement; comments: XmlComment[] }): void {
    this.root = root;
    this.document = pathDocument(root ? [root, ...comments] : []);
  }

  /** Keeps edits for later. They must change nothing but the elements that `path` finds. */
  postpone(path: PlainPath, edits: TracedEdit[]): void {
    this.waiting.push({ path, edits });
  }

  /** Makes the postponed edits, unless none of them can matter to a step on `path`. */
  catchUp(path?: PlainPath): void {
    if (path && this.waiting.every((earlier) => areApart(earlier.path, path))) return;
    this.edit(this.waiting.splice(0).flatMap(({ edits }) => edits));
  }

  edit(edits: readonly TracedEdit[]): void {
    if (edits.length === 0) return;
    const pieces = editPieces(this.pieces, edits);
    const text = textOf(pieces);
    const parsed = parseAsEngine(text);
    // The engine lets a transform take away the root, and saves what is left.
    const root = this.root?.range;
    const removesRoot = edits.some((edit) => root && encloses(edit, root) && /^(<!--|$)/.test(textOf(edit.pieces)));
    if (!parsed.ok && !removesRoot)
      throw new TransformError('impossible', `The result cannot be read. ${parsed.error.message}`);
    this.show(parsed.ok ? parsed.document : { comments: [] });
    [this.pieces, this.text] = [pieces, text];
  }
}
