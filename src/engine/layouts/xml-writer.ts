import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Runtime } from '../../catalog/releases';
import { newlineOf, type Host } from '../../config/host';
import { AppendFailure } from '../failure';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };
const NOT_XML_UNITS = /[^\t\n\r -\ud7ff\ue000-\ufffd]/g;
const NOT_XML_OR_ASIAN_UNITS = /[^\t\n\r -\u07ff\ue000-\ufffd]/g;
const NOT_XML_CHARACTERS = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** Printable ASCII without the four signs that have entities. Every build writes such text as it is. */
const PLAIN = /^[ !#-%'-;=?-~]*$/;
const NAME = /^[\p{L}_][\p{L}\p{N}._-]*$/u;

const entity = (character: string): string =>
  ENTITIES[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
const countOf = (text: string, sought: string): number => text.split(sought).length - 1;

/** How a build of log4net writes XML. A layout works it out once, for all its events. */
export interface XmlDialect {
  runtime: Runtime;
  newline: string;
  /** Matches the characters that are replaced. */
  masked: RegExp;
  masksAllAttributes: boolean;
  omitsEmptyAttributes: boolean;
  failsOnInvalidCharacter: boolean;
  failsOnLostMessage: boolean;
  failsOnLostLocation: boolean;
  closesFailedEvent: boolean;
}

export function xmlDialectOf(host: Host): XmlDialect {
  const units = hasBehaviour(host, 'xmlMasksAsianText') ? NOT_XML_OR_ASIAN_UNITS : NOT_XML_UNITS;
  return {
    runtime: host.runtime,
    newline: newlineOf(host),
    masked: hasBehaviour(host, 'xmlMasksWholeCharacters') ? NOT_XML_CHARACTERS : units,
    masksAllAttributes: hasBehaviour(host, 'xmlMasksAllAttributes'),
    omitsEmptyAttributes: hasBehaviour(host, 'xmlOmitsEmptyAttributes'),
    failsOnInvalidCharacter: hasBehaviour(host, 'xmlFailsOnInvalidCharacter'),
    failsOnLostMessage: hasBehaviour(host, 'xmlFailsOnLostMessage'),
    failsOnLostLocation: hasBehaviour(host, 'xmlFailsOnLostLocation'),
    closesFailedEvent: hasBehaviour(host, 'xmlClosesFailedEvent'),
  };
}

/** Writes one event's XML as the build's own writer does: the .NET one knows namespaces and unifies line ends. */
export class XmlWriter {
  private text = '';
  private readonly open: string[] = [];
  /** What still belongs in the start tag being written; undefined once that tag is closed. */
  private pendingTagEnd: string | undefined;

  constructor(
    readonly dialect: XmlDialect,
    private readonly prefix: string,
    private readonly namespace: string,
    private readonly replacement: string,
  ) {}

  /**
   * Replaces the characters that XML forbids. Older releases take each half of a surrogate pair for one, and read the
   * replacement as that of a regular expression, in which `$0` stands for the character.
   */
  mask(text: string): string {
    const { masked } = this.dialect;
    if (masked === NOT_XML_CHARACTERS) return text.replace(masked, () => this.replacement);
    return text.replace(masked, (unit) => this.replacement.replace(/\$[$&0]/g, (sign) => (sign === '$$' ? '$' : unit)));
  }

  private failIfInvalid(text: string): string {
    if (this.dialect.failsOnInvalidCharacter && text.match(NOT_XML_CHARACTERS))
      throw new AppendFailure('the event holds a character that XML forbids');
    return text;
  }

  private write(content: string): void {
    if (content === '' && this.dialect.runtime === 'netfx') return;
    this.text += (this.pendingTagEnd === undefined ? '' : `${this.pendingTagEnd}>`) + content;
    this.pendingTagEnd = undefined;
  }

  start(localName: string): void {
    const { prefix, dialect } = this;
    const qualified = dialect.runtime === 'net' && prefix !== '';
    if (qualified && !NAME.test(prefix)) throw new AppendFailure(`"${prefix}" is not a valid XML prefix`);
    const name = prefix ? `${prefix}:${localName}` : localName;
    this.write(`<${name}`);
    this.pendingTagEnd = qualified && this.open.length === 0 ? ` xmlns:${prefix}="${this.namespace}"` : '';
    this.open.push(name);
  }

  attribute(name: string, value = ''): void {
    if (this.dialect.omitsEmptyAttributes && value === '') return;
    this.text += ` ${name}="${PLAIN.test(value) ? value : this.escapedAttribute(value)}"`;
  }

  private escapedAttribute(value: string): string {
    const { runtime, masksAllAttributes } = this.dialect;
    const text = masksAllAttributes ? this.mask(value) : this.failIfInvalid(value);
    const special = runtime === 'net' ? /[<>&"\t\n\r]/g : /[<>&"]|[^\t -\ufffd]/g;
    return text.replace(special, entity);
  }

  attributeIfAny(name: string, value: string | undefined): void {
    if (value) this.attribute(name, value);
  }

  /** Writes text with entities or as CDATA, whichever log4net reckons to be shorter. */
  content(value: string): void {
    if (PLAIN.test(value)) return this.write(value);
    const { runtime, newline } = this.dialect;
    const masked = this.failIfInvalid(this.mask(value));
    const text = runtime === 'net' ? masked.replace(/\r\n?|\n/g, newline) : masked;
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
    for (const attribute in attributes) this.attribute(attribute, attributes[attribute]);
    fill?.();
    this.end();
  }

  /** What reaches the appender of an event that failed. .NET's writer holds its text back until it is closed. */
  private remains(): string {
    if (!this.dialect.closesFailedEvent) return this.dialect.runtime === 'net' ? '' : this.text;
    while (this.open.length > 0) this.end();
    return this.text;
  }

  /** Runs `write` and gives the text with its line end. */
  document(write: () => void): string {
    try {
      write();
      return this.text + this.dialect.newline;
    } catch (error) {
      if (error instanceof AppendFailure) error.partial = this.remains();
      throw error;
    }
  }
}
