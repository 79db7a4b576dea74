import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { newlineOf, nullTextOf, type Host } from '../config/host';
import { LimitError, LIMITS } from '../config/limits';
import type { Notice } from '../config/model';
import { NamedDateCache } from '../config/named-dates';
import { accountOf, type Account } from './account';
import { callersOn, idleCaller, type Caller } from './caller';
import { Disk } from './disk/disk';
import { Journal } from './disk/journal';
import { EntryLog } from './entry-log';
import type { EventSpec, Step } from './scenario';
import { TextLog, type GrowingText } from './text-log';
import { StoredText, TextStore } from './text-store';
import type { AppenderOutput, Medium, OutputEntry, RunResult } from './trace';

/** What the run has put out, apart from files and log4net's own messages. */
type Channels = Record<'stdout' | 'stderr' | 'trace', GrowingText> &
  Pick<RunResult, 'mail' | 'rows' | 'datagrams' | 'sent'>;

/** In a probe, whatever depends on an event's content goes the way that lets most through, or least. */
export type Outlook = 'best' | 'worst';

/** Lets a watchdog see that a run is getting on. */
export interface Observer {
  step?(step: Step, index: number): void;
  event?(id: number): void;
  delivery?(): void;
}

function emptyOutput(name: string, medium: Medium, log: EntryLog): AppenderOutput {
  let unpacked: OutputEntry[] = [];
  return {
    name,
    medium,
    log,
    get entries() {
      if (unpacked.length !== log.length) unpacked = log.slice();
      return unpacked;
    },
  };
}

/** All that outlives the application: the clock, the disk, and what was written. */
export class World {
  /** The clock, in UTC milliseconds. */
  now = NaN;
  /** When the application last started. */
  startedAt: number;
  readonly idle: Caller;
  caller: Caller;
  /** The scenario's steps are done, and the closing shutdown is under way. */
  ending = false;
  /** Set only in a probe, which routes an event without writing it; see probe.ts. */
  outlook: Outlook | undefined;
  readonly newline: string;
  readonly nullText: string;
  readonly account: Account;
  readonly readsLogicalPropertiesLate: boolean;
  /** Gives the thread that logs an event of the scenario. */
  readonly callerOf: (spec: EventSpec) => Caller;
  readonly namedDates: NamedDateCache;
  readonly disk: Disk;
  readonly channels: Channels;
  readonly outputs = new Map<string, AppenderOutput>();
  readonly notices: Notice[] = [];
  /** How often the current event has been handed to an appender. */
  deliveries = 0;
  private readonly reported = new Set<string>();
  private readonly texts = new TextStore();
  private written = 0;
  private renames = 0;

  constructor(
    readonly host: Host,
    /** Whether to keep each event's gates and each appender's entries. */
    readonly tracing: boolean,
    readonly observer?: Observer,
  ) {
    this.now = host.start;
    this.startedAt = host.start;
    this.idle = idleCaller(host);
    this.caller = this.idle;
    this.newline = newlineOf(host);
    this.nullText = nullTextOf(host);
    this.account = accountOf(host);
    this.readsLogicalPropertiesLate = hasBehaviour(host, 'readsLogicalPropertiesLate');
    this.callerOf = callersOn(host, this.idle);
    this.namedDates = new NamedDateCache(host);
    // A traced run shares each text with the entries. Otherwise a file owns its text, which is freed when it is
    // deleted.
    const newText = (): GrowingText => (tracing ? new StoredText(this.texts) : new TextLog());
    this.channels = {
      stdout: newText(),
      stderr: newText(),
      trace: newText(),
      mail: [],
      rows: [],
      datagrams: [],
      sent: [],
    };
    this.disk = new Disk(host, () => this.now, newText, tracing ? new Journal(() => this.now) : undefined);
  }

  /** Adds to the internal log, unless the notice is dormant or repeats an earlier one. */
  report(notice: Notice): void {
    const key = `${notice.range?.start} ${notice.message}`;
    if (notice.dormant || this.reported.has(key)) return;
    this.reported.add(key);
    this.notices.push(notice);
  }

  outputOf(name: string, medium: Medium): AppenderOutput {
    const output = this.outputs.get(name) ?? emptyOutput(name, medium, new EntryLog(this.texts));
    this.outputs.set(name, output);
    return output;
  }

  countOutput(characters: number): void {
    this.written += characters;
    if (this.written > LIMITS.output)
      throw new LimitError(`The appenders write more than ${LIMITS.output} characters, the limit of one run.`);
  }

  /** Throws a LimitError past the limit of a run. A forecast is exempt, since it has limits of its own. */
  countRenames(number: number): void {
    this.renames += number;
    if (this.renames > LIMITS.renames && !this.disk.sizesOnly)
      throw new LimitError(
        `The rolls rename more than ${LIMITS.renames} backups, the limit of one run. With a countDirection of 1 they rename none.`,
      );
  }

  countDelivery(): void {
    this.observer?.delivery?.();
    this.deliveries++;
    if (this.deliveries > LIMITS.deliveries)
      throw new LimitError(
        `One event is handed to appenders more than ${LIMITS.deliveries} times, which is the limit.`,
      );
  }
}
