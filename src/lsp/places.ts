import type * as Lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range, TextEdit } from '..';

/**
 * Turns the core's offsets into the protocol's positions, and back. Both count UTF-16 units, but the core's text has no
 * byte-order mark, while some editors send one and count it.
 */
export class Places {
  /** The text for the core. */
  readonly text: string;
  private readonly document: TextDocument;
  private readonly markLength: number;

  constructor(editorText: string) {
    this.markLength = editorText.startsWith('\uFEFF') ? 1 : 0;
    this.text = editorText.slice(this.markLength);
    this.document = TextDocument.create('', '', 0, editorText);
  }

  offsetAt(position: Lsp.Position): number {
    return Math.max(0, this.document.offsetAt(position) - this.markLength);
  }

  rangeOf({ start, end }: Range): Lsp.Range {
    const positionAt = (offset: number): Lsp.Position => this.document.positionAt(offset + this.markLength);
    return { start: positionAt(start), end: positionAt(end) };
  }

  /** The protocol wants an insertion before a replacement that starts at the same place. */
  editsOf(edits: readonly TextEdit[]): Lsp.TextEdit[] {
    return edits
      .toSorted((a, b) => a.start - b.start || a.end - b.end)
      .map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}

const compare = (a: Lsp.Position, b: Lsp.Position): number => a.line - b.line || a.character - b.character;

/** Whether two ranges overlap or touch. */
export const meet = (a: Lsp.Range, b: Lsp.Range): boolean =>
  compare(a.start, b.end) <= 0 && compare(b.start, a.end) <= 0;
