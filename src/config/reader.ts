import type { Level } from '../catalog/schema';
import type { Range } from '../xml/range';
import type { XmlElement } from '../xml/tree';
import type { Host } from './host';
import type { AppenderConfig, Notice, NoticeCode } from './model';

/**
 * What log4net knows as it goes through a config. Where it would throw, the reader goes on, so that the rest of the
 * file can still be shown; what it finds from there on is dormant.
 */
export class Reader {
  readonly notices: Notice[] = [];
  /** The appenders read so far, and those being read right now. */
  readonly appenders = new Map<XmlElement, AppenderConfig>();
  readonly openAppenders: XmlElement[] = [];
  debug = false;
  /** A forwarding cycle was followed. */
  overflowed = false;
  /** log4net has thrown, and nothing has caught it yet. */
  thrown = false;
  private appender: string | undefined;
  private catcher: string | undefined;
  private unreached = false;

  constructor(
    readonly host: Host,
    /** UTC milliseconds. */
    readonly now: number,
    readonly levels: Map<string, Level>,
    readonly appenderElements: ReadonlyMap<string, XmlElement>,
  ) {}

  /** Whether log4net gets to the current element. */
  get active(): boolean {
    return !this.unreached && !this.thrown && !this.overflowed;
  }

  report(severity: Notice['severity'], code: NoticeCode, message: string, range: Range): void {
    const notice: Notice = { severity, code, message, range };
    if (this.appender !== undefined) notice.appender = this.appender;
    if (!this.active) notice.dormant = true;
    this.notices.push(notice);
  }

  error(code: NoticeCode, message: string, range: Range): void {
    this.report('error', code, message, range);
  }

  progress(message: string, range: Range): void {
    if (this.debug && this.active) this.report('debug', 'progress', message, range);
  }

  /** A fault that log4net throws on. The message gets what that costs. */
  fail(code: NoticeCode, cause: string, range: Range): void {
    const cost =
      this.catcher === undefined
        ? 'log4net throws while it reads the config, and the rest is not applied.'
        : `log4net drops the whole appender ${this.catcher}.`;
    this.error(code, `${cause} ${cost}`, range);
    this.thrown = true;
  }

  /** Reads an appender and says whether log4net threw in it. Only a referenced appender `catches` that. */
  insideAppender(name: string, options: { reached: boolean; catches: boolean }, read: () => void): boolean {
    const { appender, catcher, unreached, thrown } = this;
    this.unreached = !this.active || !options.reached;
    this.thrown = false;
    this.appender = name;
    if (options.catches) this.catcher = name;
    read();
    const threw: boolean = this.thrown;
    Object.assign(this, { appender, catcher, unreached, thrown: thrown || (threw && !options.catches) });
    return threw;
  }

  /** Reads something that log4net passes over, for display alone. */
  skipping<T>(read: () => T): T {
    const { unreached, thrown } = this;
    this.unreached = true;
    const result = read();
    Object.assign(this, { unreached, thrown });
    return result;
  }
}
