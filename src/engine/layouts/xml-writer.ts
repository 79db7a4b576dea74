import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { newlineOf, type Host } from '../../config/host';
import { AppendFailure } from '../failure';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };
const NOT_XML_UNITS = /[^\t\n\r -\ud7ff\ue000-\ufffd]/g;
const NOT_XML_OR_ASIAN_UNITS = /[^\t\n\r -\u07ff\ue000-\ufffd]/g;
const NOT_XML_CHARACTERS = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const NAME = /^[\p{L}_][\p{L}\p{N}._-]*$/u;

const entity = (character: string): string =>
  ENTITIES[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
const countOf = (text: string, sought: string): number => text.split(sought).length - 1;

/** Writes one event's XML as the build's own writer does: the .NET one knows namespaces and unifies line ends. */
export class XmlWriter {
  private text = '';
  private readonly open: string[] = [];
  /** What still belongs in the start tag being written; undefined once that tag is closed. */
  private pendingTagEnd: string | undefined;

  constructor(
    private readonly host: Host,
    private readonly prefix: string,
    private readonly namespace: string,
    private readonly replacement: string,
  ) {}

  /**
   * Replaces the characters that XML forbids. Older releases take each half of a surrogate pair for one, and read the
   * replacement as that of a regular expression, in which `$0` stands for the character.
   */
  mask(text: string): string {
    if (hasBehaviour(this.host, 'xmlMasksWholeCharacters'))
      return text.replace(NOT_XML_CHARACTERS, () => this.replacement);
    const invalid = hasBehaviour(this.host, 'xmlMasksAsianText') ? NOT_XML_OR_ASIAN_UNITS : NOT_XML_UNITS;
    return text.replace(invalid, (unit) =>
      this.replacement.replace(/\$[$&0]/g, (sign) => (sign === '$$' ? '$' : unit)),
    );
  }

  private failIfInvalid(text: string): string {
    if (hasBehaviour(this.host, 'xmlFailsOnInvalidCharacter') && text.match(NOT_XML_CHARACTERS))
      throw new AppendFailure('the event holds a character that XML forbids');
    return text;
  }

  private write(content: string): void {
    if (content === '' && this.host.runtime === 'netfx') return;
    this.text += (this.pendingTagEnd === undefined ? '' : `${this.pendingTagEnd}>`) + content;
    this.pendingTagEnd = undefined;
  }

  start(localName: string): void {
    const { prefix, host } = this;
    const qualified = host.runtime === 'net' && prefix !== '';
    if (qualified && !NAME.test(prefix)) throw new AppendFailure(`"${prefix}" is not a valid XML prefix`);
    const name = prefix ? `${prefix}:${localName}` : localName;
    this.write(`<${name}`);
    this.pendingTagEnd = qualified && this.open.length === 0 ? ` xmlns:${prefix}="${this.namespace}"` : '';
    this.open.push(name);
  }

  attribute(name: string, value = ''): void {
    const { runtime } = this.host;
    if (hasBehaviour(this.host, 'xmlOmitsEmptyAttributes') && value === '') return;
    const text = hasBehaviour(this.host, 'xmlMasksAllAttributes') ? this.mask(value) : this.failIfInvalid(value);
    const special = runtime === 'net' ? /[<>&"\t\n\r]/g : /[<>&"]|[^\t -\ufffd]/g;
    this.text += ` ${name}="${text.replace(special, entity)}"`;
  }

  attributeIfAny(name: string, value: string | undefined): void {
    if (value) this.attribute(name, value);
  }

  /** Writes text with entities or as CDATA, whichever log4net reckons to be shorter. */
  content(value: string): void {
    const masked = this.failIfInvalid(this.mask(value));
    const text = this.host.runtime === 'net' ? masked.replace(/\r\n?|\n/g, newlineOf(this.host)) : masked;
    // Each cost is the number of characters that the form adds to the text.
    const entityCost = 3 * (countOf(text, '<') + countOf(text, '>')) + 4 * countOf(text, '&');
    const cdataCost = '<![CDATA[]]>'.length * (1 + countOf(text, ']]>'));
    if (entityCost <= cdataCost) return this.write(text.replace(/[<>&]|[^\t\n\r -\ufffd]/g, entity));
    const endsWithMark = text.endsWith(']]>');
    const sections = (endsWithMark ? text.slice(0, -3) : text).replaceAll(']]>', ']]>]]<![CDATA[>');
    this.write(`<![CDATA[${sections}]]>${endsWithMark ? ']]&gt;' : ''}`);
  }

  end(): void {
    const name = this.open.pop();
    this.text += this.pendingTagEnd === undefined ? `</${name}>` : `${this.pendingTagEnd} />`;
    this.pendingTagEnd = undefined;
  }

  element(name: string, attributes: Record<string, string | undefined>, fill?: () => void): void {
    this.start(name);
    for (const [attribute, value] of Object.entries(attributes)) this.attribute(attribute, value);
    fill?.();
    this.end();
  }

  /** What reaches the appender of an event that failed. .NET's writer holds its text back until it is closed. */
  private remains(): string {
    if (!hasBehaviour(this.host, 'xmlClosesFailedEvent')) return this.host.runtime === 'net' ? '' : this.text;
    while (this.open.length > 0) this.end();
    return this.text;
  }

  /** Runs `write` and gives the text with its line end. */
  document(write: () => void): string {
    try {
      write();
      return this.text + newlineOf(this.host);
    } catch (error) {
      if (error instanceof AppendFailure) error.partial = this.remains();
      throw error;
    }
  }
}
