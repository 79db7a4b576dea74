import type { Range } from '../../xml/range';
import { escapeValue, removeAttribute, textNodesOf } from '../../xml/splice-values';
import { detectStyle, indentBefore, isLineEnd, lineEndAt, skipSpaces, skipSpacesBack } from '../../xml/style';
import { childElements, descendants, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { contentAttributes, declarationName, namespaceAt, prefixOf } from './namespaces';
import { editPieces, type Piece, type TracedEdit } from './origins';

export const removal = ({ start, end }: Range): TracedEdit => ({ start, end, pieces: [] });

/** Writes one element of a transform into the document's text, in the document's own layout. */
export class Writer {
  constructor(
    readonly text: string,
    private readonly transform: { text: string; index: number },
    private readonly element: XmlElement,
  ) {}

  private copied(range: Range): Piece {
    const { text, index } = this.transform;
    return { text: text.slice(range.start, range.end), source: { transform: index, range }, isCopy: true };
  }

  /** Text that stands nowhere in the transform, but is there because of `range`. */
  made(text: string, range = this.element.startTag): Piece {
    return { text, source: { transform: this.transform.index, range }, isCopy: false };
  }

  /** Drops the xdt attributes, and declares just the namespaces that the elements need in their new place. */
  private namespaceEdits(element: XmlElement, outside: (prefix: string) => string): TracedEdit[] {
    const kept = contentAttributes(element);
    const dropped = element.attributes.flatMap((attribute, index) => {
      const start = (element.attributes[index - 1]?.range ?? element.nameRange).end;
      return kept.includes(attribute) ? [] : [removal({ start, end: attribute.range.end })];
    });
    const used = new Set([prefixOf(element), ...kept.map(prefixOf).filter((prefix) => prefix !== '')]);
    const missing = [...used].filter((prefix) => namespaceAt(element, prefix) !== outside(prefix));
    const declared = missing.map((prefix) => this.declaration(prefix, element));
    const inside = (prefix: string): string => (used.has(prefix) ? namespaceAt(element, prefix) : outside(prefix));
    const { end } = element.nameRange;
    return [
      { start: end, end, pieces: declared },
      ...dropped,
      ...childElements(element).flatMap((child) => this.namespaceEdits(child, inside)),
    ];
  }

  private declaration(prefix: string, element: XmlElement): Piece {
    return this.made(
      ` ${declarationName(prefix)}="${escapeValue(namespaceAt(element, prefix), '"')}"`,
      element.nameRange,
    );
  }

  /** Moves the lines of the element under `newLine`. Lines inside values and comments stay as they are. */
  private indentEdits(newLine: string): TracedEdit[] {
    const { element, transform } = this;
    const old = indentBefore(transform.text, element.range.start) ?? '';
    const values = descendants(element).flatMap(({ attributes, children }) => [
      ...attributes.map(({ valueRange }) => valueRange),
      ...children.filter(({ kind }) => kind !== 'element').map(({ range }) => range),
    ]);
    const lineEnds = this.copied(element.range).text.matchAll(/(\r\n?|\n)([ \t]*)(?=([^]))/g);
    return [...lineEnds].flatMap(({ 0: whole, 2: indent = '', 3: next, index }) => {
      const start = element.range.start + index;
      if (values.some((value) => value.start <= start && start < value.end)) return [];
      const text = isLineEnd(next) ? newLine.replace(/[ \t]+$/, '') : newLine + indent.slice(old.length);
      return [{ start, end: start + whole.length, pieces: [this.made(text, { start, end: start + whole.length })] }];
    });
  }

  private markup(parent: XmlElement | undefined, newLine: string): Piece[] {
    const { range } = this.element;
    return editPieces(
      [this.copied({ start: 0, end: range.end })],
      [
        removal({ start: 0, end: range.start }),
        ...this.namespaceEdits(this.element, (prefix) => namespaceAt(parent, prefix)),
        ...(newLine ? this.indentEdits(newLine) : []),
      ],
    );
  }

  /** The line end and indentation before a node that starts its line. Among text, they would change a value. */
  private newLineAt({ start }: Range, parent: XmlElement | undefined): string {
    const indent = indentBefore(this.text, start);
    const holdsText = parent && textNodesOf(parent).length > 0;
    return indent === undefined || holdsText ? '' : lineEndAt(this.text, start) + indent;
  }

  /** Puts the element before a node, after it, or in its place. */
  put(where: 'before' | 'after' | 'instead', range: Range, parent: XmlElement | undefined): TracedEdit {
    const newLine = this.newLineAt(range, parent);
    const markup = this.markup(parent, newLine);
    if (where === 'instead') return { ...range, pieces: markup };
    const offset = where === 'before' ? range.start : range.end;
    const pieces = where === 'before' ? [...markup, this.made(newLine)] : [this.made(newLine), ...markup];
    return { start: offset, end: offset, pieces };
  }

  append(parent: XmlElement): TracedEdit {
    const { text } = this;
    const last = parent.children.at(-1);
    if (last) {
      const lines = parent.children.map(({ range }) => range).filter((range) => this.newLineAt(range, parent));
      const newLine = this.newLineAt(lines.at(-1) ?? last.range, parent);
      const { end } = last.range;
      return { start: end, end, pieces: [this.made(newLine), ...this.markup(parent, newLine)] };
    }
    const outer = this.newLineAt(parent.range, undefined);
    const inner = outer && outer + detectStyle(text, parent).indentUnit;
    const content = [this.made(inner), ...this.markup(parent, inner), this.made(outer)];
    if (parent.endTag) {
      // The white space gives way to the first child. A processing instruction stays.
      const kept = text.slice(parent.startTag.end, parent.endTag.start).trimEnd();
      return { start: parent.startTag.end + kept.length, end: parent.endTag.start, pieces: content };
    }
    const { end } = parent.range;
    const pieces = [this.made('>'), ...content, this.made(`</${parent.name}>`)];
    return { start: skipSpacesBack(text, end - '/>'.length), end, pieces };
  }

  /** Removes a node, with its line if it has that to itself. */
  remove(range: Range, parent: XmlElement | undefined): TracedEdit {
    const { text } = this;
    if (!this.newLineAt(range, parent) || !isLineEnd(text[skipSpaces(text, range.end)])) return removal(range);
    const end = skipSpaces(text, range.end);
    return removal({ start: skipSpacesBack(text, range.start), end: end + (text.startsWith('\r\n', end) ? 2 : 1) });
  }

  removeAttribute(target: XmlElement, { name }: XmlAttribute): TracedEdit[] {
    return removeAttribute({ text: this.text, style: detectStyle(this.text, target) }, target, name).map(removal);
  }

  /** Gives `target` one of the element's attributes, in place of `old` if it has one. */
  setAttribute(target: XmlElement, old: XmlAttribute | undefined, given: XmlAttribute, value: string): TracedEdit {
    const quote = (old ?? target.attributes.at(-1) ?? given).quote;
    const copy = this.copied(given.valueRange);
    const isCopy = value === given.value && !copy.text.includes(quote);
    const quoted = [
      this.made(quote, given.range),
      isCopy ? copy : this.made(escapeValue(value, quote), given.valueRange),
      this.made(quote, given.valueRange),
    ];
    if (old) return { start: old.valueRange.start - 1, end: old.range.end, pieces: quoted };
    const { end } = target.attributes.at(-1)?.range ?? target.nameRange;
    const pieces = [this.made(' '), this.copied(given.nameRange), this.made('='), ...quoted];
    return { start: end, end, pieces };
  }

  /** Declares at `target` those prefixes of new attributes that mean nothing there. */
  declare(target: XmlElement, added: readonly XmlAttribute[]): TracedEdit {
    const prefixes = [...new Set(added.map(prefixOf))].filter((prefix) => prefix && !namespaceAt(target, prefix));
    const { end } = target.nameRange;
    return { start: end, end, pieces: prefixes.map((prefix) => this.declaration(prefix, this.element)) };
  }
}
