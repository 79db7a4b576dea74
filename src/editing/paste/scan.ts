// A scanner for XML that a web page or a word processor has changed, and that no parser would accept.

export interface Piece {
  /** An `aside` is a comment, a declaration or CDATA. A `broken` piece is the `<` of a tag that cannot be read. */
  kind: 'start' | 'end' | 'empty' | 'aside' | 'text' | 'broken';
  /** The piece with its characters repaired. */
  text: string;
  /** The element's name, for a tag. */
  name?: string;
}

const REPAIRS = {
  quotes: 'Made the typographic quotes around values straight.',
  spaces: 'Replaced non-breaking spaces with plain ones.',
  valueSpaces: 'Replaced non-breaking spaces inside values too.',
  invisible: 'Removed zero-width characters.',
  dashes: 'Restored the two hyphens at the ends of comments.',
  escapes: 'Escaped a bare &, < or quote inside a value.',
  omission: 'Removed the "..." that stood for left-out attributes.',
};

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
/** The joiners U+200C and U+200D are not among them, since Persian and emoji need them. */
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
const JOINERS_AT_TAGS = /(?<=(?:^|>)\s*)[\u200c-\u200f]+(?=\s*(?:<|$))/g;
const DOUBLE = '"“”„‟″«»';
const SINGLE = "'‘’‚‛′";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.:-]*`;
const OMISSION = String.raw`\s*(?:\.{3,}|…)`;
const ATTRIBUTE_START = String.raw`(\s*)(${NAME}\s*=\s*)([${DOUBLE}${SINGLE}])`;
const TAG_END = String.raw`\s*[/?]?>`;
const sticky = (source: string): RegExp => new RegExp(source, 'uy');
const PATTERNS = {
  tagStart: sticky(`<([/?]?)(${NAME})`),
  attributeStart: sticky(ATTRIBUTE_START),
  omission: sticky(OMISSION),
  tagEnd: sticky(TAG_END),
  afterValue: sticky(`${ATTRIBUTE_START}|(?:${OMISSION})?${TAG_END}|${OMISSION}${ATTRIBUTE_START}`),
  aside: /<!--[^]*?-->|<!\[CDATA\[[^]*?]]>|<!DOCTYPE[^>[]*(?:\[[^]*?])?\s*>|<\?(?!xml\s)[^]*?\?>/y,
  dashedComment: /<!(?:--|[–—]-?)([^]*?)(?:--|-?[–—])>/y,
  meantAsTag: sticky(`<!|<${NAME}\\s+[^<>=]*=`),
  text: /[^][^<]*/y,
};

class Scanner {
  readonly found = new Set<keyof typeof REPAIRS>();
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly escapesValues: boolean,
    /** A page that has made the spaces of the markup non-breaking has done the same inside values. */
    private readonly mendsValueSpaces: boolean,
  ) {}

  pieces(): Piece[] {
    const pieces: Piece[] = [];
    while (this.at < this.text.length) pieces.push(this.aside() ?? this.tag() ?? this.plain());
    return pieces;
  }

  private peek(pattern: keyof typeof PATTERNS, at = this.at): RegExpExecArray | null {
    PATTERNS[pattern].lastIndex = at;
    return PATTERNS[pattern].exec(this.text);
  }

  private take(pattern: keyof typeof PATTERNS): RegExpExecArray | null {
    const match = this.peek(pattern);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  private mend(before: string, after: string, repair: keyof typeof REPAIRS): string {
    if (after !== before) this.found.add(repair);
    return after;
  }

  private spaces(text: string, repair: keyof typeof REPAIRS = 'spaces'): string {
    return this.mend(text, text.replace(ODD_SPACE, ' '), repair);
  }

  private aside(): Piece | undefined {
    const [plain] = this.take('aside') ?? [];
    if (plain) return { kind: 'aside', text: plain };
    const dashed = this.take('dashedComment');
    return dashed ? { kind: 'aside', text: this.mend(dashed[0], `<!--${dashed[1]}-->`, 'dashes') } : undefined;
  }

  private plain(): Piece {
    const kind = this.peek('meantAsTag') ? 'broken' : 'text';
    const text = this.take('text')?.[0] ?? '';
    // Other text may be an element's value.
    return { kind, text: /^[\s.…]*$/.test(text) ? this.spaces(text) : text };
  }

  private tag(): Piece | undefined {
    const from = this.at;
    const start = this.take('tagStart');
    if (!start) return undefined;
    let text = start[0];
    for (let part = this.attribute(); part !== undefined; part = this.attribute()) text += part;
    const [end] = this.take('tagEnd') ?? [];
    if (!end) {
      this.at = from;
      return undefined;
    }
    const kind = start[1] === '?' ? 'aside' : start[1] === '/' ? 'end' : end.endsWith('/>') ? 'empty' : 'start';
    return { kind, name: start[2], text: text + this.spaces(end) };
  }

  private attribute(): string | undefined {
    const [omission] = this.take('omission') ?? [];
    if (omission) return this.mend(omission, '', 'omission');
    const match = this.peek('attributeStart');
    if (!match) return undefined;
    const [all, gap = '', name = '', open = '"'] = match;
    const start = this.at + all.length;
    const end = this.endOfValue(start, open);
    if (end === undefined) return undefined;
    this.at = end + 1;
    const quote = DOUBLE.includes(open) ? '"' : "'";
    this.mend(open + this.text.charAt(end), quote + quote, 'quotes');
    let value = this.text.slice(start, end);
    if (this.mendsValueSpaces || /^type\b/.test(name)) value = this.spaces(value, 'valueSpaces');
    return this.spaces(gap + name) + quote + this.escaped(value, quote) + quote;
  }

  /** A quote closes a value only if the tag goes on after it. Any other quote is content. */
  private endOfValue(start: number, open: string): number | undefined {
    const exact = `"'`.includes(open) ? this.text.indexOf(open, start) : -1;
    if (exact >= 0 && this.peek('afterValue', exact + 1)) return exact;
    const family = DOUBLE.includes(open) ? DOUBLE : SINGLE;
    for (let at = start; at < this.text.length; at++) {
      if (!family.includes(this.text.charAt(at))) continue;
      if (this.peek('afterValue', at + 1)) return at;
      // This opens the next value, so the closing quote is missing.
      if (/\b(name|type|value|ref)=$/.test(this.text.slice(Math.max(start, at - 8), at))) break;
    }
    return undefined;
  }

  private escaped(value: string, quote: string): string {
    const bare = this.escapesValues ? value.replace(/&(?!#?\w+;)/g, '&amp;').replaceAll('<', '&lt;') : value;
    return this.mend(value, bare.replaceAll(quote, quote === '"' ? '&quot;' : '&apos;'), 'escapes');
  }
}

/** Cuts a text into pieces and repairs their characters. With `escapesValues`, a bare `&` or `<` is repaired too. */
export function scan(text: string, escapesValues: boolean): { pieces: Piece[]; repairs: string[] } {
  const visible = text.replace(INVISIBLE, '').replace(JOINERS_AT_TAGS, '');
  const hasOddMarkup = /<[\w.:-]+\u00a0/.test(visible);
  const scanner = new Scanner(visible, escapesValues, hasOddMarkup);
  if (visible !== text) scanner.found.add('invisible');
  const pieces = scanner.pieces();
  return { pieces, repairs: [...scanner.found].map((repair) => REPAIRS[repair]) };
}
