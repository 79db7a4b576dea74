import type { Level } from '../catalog/schema';
import type { Range } from '../xml/range';
import type { XmlElement } from '../xml/tree';
import { attributeText } from './elements';
import type { Host } from './host';
import type { AppenderConfig, Notice, NoticeCode } from './model';
import type { NamedDateCache } from './named-dates';
import { fillTokens } from './tokens';

/**
 * What log4net knows as it goes through a config. Where it would throw, the reader goes on, so that the rest of the
 * file can still be shown; what it finds from there on is dormant.
 */
export class Reader {
  readonly notices: Notice[] = [];
  /** The appenders that have been read, or are being read. */
  readonly appenders = new Map<XmlElement, AppenderConfig>();
  /** The appenders that are being read right now, the outermost first. A reference to one of them is a cycle. */
  readonly openAppenders: XmlElement[] = [];
  debug = false;
  /** log4net has followed a cycle of references, and so the application has died of a stack overflow. */
  overflowed = false;
  /** log4net has thrown, and nothing has caught it yet. */
  thrown = false;
  /** The name of the appender that is being read. */
  private appender: string | undefined;
  /**
   * The name of the appender that log4net drops if it throws now. Without one, the exception reaches the application.
   */
  private catcher: string | undefined;
  /** The reader is inside something that log4net passes over. */
  private unreached = false;

  constructor(
    readonly host: Host,
    /** UTC milliseconds. */
    readonly now: number,
    readonly levels: Map<string, Level>,
    /** The element that a reference of each name finds. */
    readonly appenderElements: ReadonlyMap<string, XmlElement>,
    readonly namedDates: NamedDateCache,
  ) {}

  /** Whether log4net gets to the current element. */
  get active(): boolean {
    return !this.unreached && !this.thrown && !this.overflowed;
  }

  /** An attribute's value as it is deployed, with the test values of its tokens. */
  attribute(element: XmlElement, name: string): string {
    return fillTokens(attributeText(element, name), this.host);
  }

  /** Notes that a type comes from another library. */
  foreign(typeName: string, message: string, range: Range): void {
    this.report('note', 'foreign-type', message, range, { typeName });
  }

  report(severity: Notice['severity'], code: NoticeCode, message: string, range: Range, more?: Partial<Notice>): void {
    const notice: Notice = { severity, code, message, range, ...more };
    if (this.appender !== undefined) notice.appender = this.appender;
    if (!this.active) notice.dormant = true;
    this.notices.push(notice);
  }

  error(code: NoticeCode, message: string, range: Range): void {
    this.report('error', code, message, range);
  }

  /** Reports a step of the reading, as log4net does under `debug="true"`. */
  progress(message: string, range: Range): void {
    if (this.debug && this.active) this.report('debug', 'progress', message, range);
  }

  /** Reports a fault that log4net throws on, and adds to the message what is lost by that. */
  fail(code: NoticeCode, cause: string, range: Range): void {
    const cost =
      this.catcher === undefined
        ? 'log4net throws while it reads the config, and the rest is not applied.'
        : `log4net drops the whole appender ${this.catcher}.`;
    this.error(code, `${cause} ${cost}`, range);
    this.thrown = true;
  }

  /**
   * Runs `read` for an appender, and says whether log4net threw in it. log4net `catches` the exception of an appender
   * that it came to by a reference, but not that of an inline one.
   */
  insideAppender(name: string, options: { reached: boolean; catches: boolean }, read: () => void): boolean {
    const { appender, catcher, unreached, thrown } = this;
    this.unreached = !this.active || !options.reached;
    this.thrown = false;
    this.appender = name;
    if (options.catches) this.catcher = name;
    read();
    const threw: boolean = this.thrown;
    this.appender = appender;
    this.catcher = catcher;
    this.unreached = unreached;
    this.thrown = thrown || (threw && !options.catches);
    return threw;
  }

  /** Reads something that log4net passes over, for display alone. */
  skipping<T>(read: () => T): T {
    const { unreached, thrown } = this;
    this.unreached = true;
    const result = read();
    this.unreached = unreached;
    this.thrown = thrown;
    return result;
  }
}
