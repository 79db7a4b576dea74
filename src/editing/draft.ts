import type { Host } from '../config/host';
import type { Configuration, Notice, NoticeCode } from '../config/model';
import { readConfiguration } from '../config/read';
import { parseXml } from '../xml/parse';
import { applyEdits, type Range, type TextEdit } from '../xml/range';
import { composeEdits } from '../xml/splice-compose';
import type { StyledText } from '../xml/splice-values';
import { detectStyle, type XmlStyle } from '../xml/style';

/**
 * Thrown to end planning when an intent cannot be carried out. The message is a sentence for the user. A `forcible`
 * refusal is not thrown when the intent has `force`.
 */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly forcible = false,
  ) {
    super(reason);
  }
}

/** The codes that find fault with a value itself, and not with what else the config has or lacks. */
const VALUE_FAULTS: readonly NoticeCode[] = ['invalid-value', 'unknown-level', 'unknown-type', 'fails-to-load'];

/**
 * A config while one intent is carried out in steps. Each step reads the text anew, so it must not use an element
 * that was found before the last `apply`.
 */
export class Draft implements StyledText {
  private readonly rounds: TextEdit[][] = [];
  private readonly originalLength: number;
  private knownStyle: XmlStyle | undefined;

  constructor(
    public text: string,
    public configuration: Configuration,
    readonly host: Host,
    private readonly force: boolean,
  ) {
    this.originalLength = text.length;
  }

  get style(): XmlStyle {
    const { section, document } = this.configuration;
    this.knownStyle ??= detectStyle(this.text, section ?? document.root);
    return this.knownStyle;
  }

  /** Makes one step, and reads the new text. Refuses edits that would leave the XML not well formed. */
  apply(edits: TextEdit[]): void {
    if (edits.length === 0) return;
    const text = applyEdits(this.text, edits);
    const parsed = parseXml(text);
    if (!parsed.ok && !parseXml(this.text).ok)
      throw new Refusal('This file uses the entities of its DOCTYPE, which an edit could lose. Edit its XML instead.');
    if (!parsed.ok) throw new Refusal(`This edit would break the XML. ${parsed.error.message}`);
    this.rounds.push(edits);
    this.text = text;
    this.configuration = readConfiguration(parsed.document, this.host);
  }

  /** Returns all the steps so far as edits of the original text. */
  edits(): TextEdit[] {
    return composeEdits(this.originalLength, this.rounds);
  }

  refuseUnlessForced(reason: string): void {
    if (!this.force) throw new Refusal(reason, true);
  }

  /** The errors and warnings about the text within a range. */
  complaintsIn({ start, end }: Range): Notice[] {
    return this.configuration.notices.filter(
      ({ severity, range }) =>
        (severity === 'error' || severity === 'warning') && range && range.start >= start && range.end <= end,
    );
  }

  /**
   * Refuses a value that was just written if the reader finds fault with it. So editing needs no rules of its own about
   * values.
   */
  checkValueAt(range: Range | undefined): void {
    const fault = range && this.complaintsIn(range).find(({ code }) => VALUE_FAULTS.includes(code));
    if (fault) this.refuseUnlessForced(fault.message);
  }
}
