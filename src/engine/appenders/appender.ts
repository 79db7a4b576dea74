import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { hasTrait, type SettingName } from '../../catalog/catalog';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component, NoticeCode } from '../../config/model';
import { flagOf, numberOf, objectOf, textOf } from '../../config/values';
import type { EntryDetails } from '../entry-log';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import { compileLayout, type Layout } from '../layouts/layout';
import type { AppenderOutput, Gate, Medium, Outcome } from '../trace';
import type { World } from '../world';
import { compileGatekeeper, type Locate } from './gatekeeper';
import type { Sink } from './sink';

/** How the engine plays one type of appender. */
export interface AppenderKind {
  /** What the appender writes to, which decides how the page shows its output. */
  medium: Medium;
  /** It sends over a socket, though its medium is not one that says so. */
  usesSocket?: boolean;
  start(appender: Appender): Sink;
}

/** Whether it hands events to another system. Such an event is called sent, since its arrival is not simulated. */
export function sends({ medium, usesSocket = false }: Omit<AppenderKind, 'start'>): boolean {
  return usesSocket || medium === 'rows' || medium === 'mail' || medium === 'messages';
}

/** Why a closed appender takes no event. */
export const CLOSED = 'it was closed when a logger that shares it was configured again';

/** An appender as a logger or another appender holds it. */
export interface Attachment {
  appender: Appender;
  /** The gate that an event passes when it comes this way. */
  arrival: Gate;
}

/** Appender kinds by the short name of their type, such as FileAppender. */
export type AppenderKinds = Readonly<Record<string, AppenderKind>>;

/**
 * A running appender. It does what all types share: the checks before a write, log4net's once-only error report, and
 * the record of what happened. The work of its own type is left to its sink.
 */
export class Appender {
  readonly host: Host;
  readonly layout: Layout | undefined;
  readonly output: AppenderOutput;
  /** The name that log4net knows it by. It differs from `config.name` when a `<name>` setting changes it. */
  readonly ownName: string;
  targets: Attachment[] = [];
  closed = false;
  private sink: Sink | undefined;
  private complained = false;
  private readonly admits: (event: LogEvent) => boolean;
  private readonly lacksLayout: boolean;
  private readonly appendsBatchesWhole: boolean;
  private readonly outcomes = new Map<string, Gate>();

  constructor(
    readonly config: AppenderConfig,
    private readonly kind: AppenderKind,
    readonly world: World,
    private readonly locate: Locate,
  ) {
    this.host = world.host;
    const layout = objectOf(config, 'layout');
    this.layout = layout && this.compile(layout);
    this.lacksLayout = !layout && hasTrait(config.type, 'needsLayout');
    this.appendsBatchesWhole = hasBehaviour(this.host, 'appendsBatchesWhole');
    this.admits = compileGatekeeper(config, world, locate);
    this.output = world.outputOf(config.name, kind.medium);
    this.ownName = this.text('name') ?? config.name;
  }

  text(setting: SettingName): string | undefined {
    return textOf(this.config, setting, this.host);
  }

  flag(setting: SettingName): boolean {
    return flagOf(this.config, setting, this.host);
  }

  number(setting: SettingName): number {
    return numberOf(this.config, setting, this.host);
  }

  compile(layout: Component): Layout {
    return compileLayout(layout, {
      world: this.world,
      complain: (message) => this.report('error', message, { about: layout }),
    });
  }

  render(event: LogEvent): string {
    return this.layout ? this.layout.render(event) : '';
  }

  /** Activates the appender, which opens its file for example. Later calls return the same sink. */
  start(): Sink {
    this.sink ??= this.kind.start(this);
    return this.sink;
  }

  /**
   * Starts the appender once the whole config is read. A file appender that was closed meanwhile has forgotten its
   * file.
   */
  startLate(): void {
    const { type, name } = this.config;
    if (!this.closed || !hasTrait(type, 'writesFile')) this.start();
    else if (type?.name === ROLLING_APPENDER)
      this.complain(`${name} was closed before it started, when a logger that uses it was declared again.`);
  }

  receive(event: LogEvent, arrival: Gate): void {
    this.world.countDelivery();
    try {
      if (this.enters(event, arrival)) this.append(event);
    } catch (error) {
      this.recover(error, [event]);
    }
  }

  /** Takes an event that is past the threshold and the filters. */
  append(event: LogEvent): void {
    if (this.lacksLayout) return this.failForLackOfLayout([event]);
    const sink = this.start();
    const obstacle = sink.obstacle?.();
    if (obstacle) return this.fail([event], obstacle);
    try {
      sink.append(event);
    } catch (error) {
      this.recover(error, [event]);
    }
  }

  /** Takes a buffer's batch. All its events are filtered before any is written, and a failure loses the rest. */
  receiveAll(batch: readonly LogEvent[], arrival: Gate): void {
    this.world.countDelivery();
    const events = this.admitAll(batch, arrival);
    if (events.length === 0) return;
    if (this.lacksLayout) return this.failForLackOfLayout(events);
    const sink = this.start();
    const obstacle = sink.obstacle?.();
    if (obstacle) return this.fail(events, obstacle);
    let done = 0;
    try {
      if (sink.appendAll && this.appendsBatchesWhole) return sink.appendAll(events);
      for (const event of events) {
        sink.append(event);
        done++;
      }
    } catch (error) {
      this.recover(error, events.slice(done));
    }
  }

  /** The events that pass the threshold and the filters. A filter that throws costs the whole batch. */
  private admitAll(batch: readonly LogEvent[], arrival: Gate): LogEvent[] {
    const admitted: LogEvent[] = [];
    for (const [index, event] of batch.entries()) {
      try {
        if (this.enters(event, arrival)) admitted.push(event);
      } catch (error) {
        for (const later of batch.slice(index + 1)) later.gates?.push(arrival);
        this.recover(error, [...admitted, ...batch.slice(index)]);
        return [];
      }
    }
    return admitted;
  }

  private enters(event: LogEvent, arrival: Gate): boolean {
    event.gates?.push(arrival);
    if (!this.closed) return this.admits(event);
    this.fail([event], CLOSED);
    return false;
  }

  private failForLackOfLayout(events: readonly LogEvent[]): void {
    this.fail(events, 'it has no layout', 'missing-layout');
  }

  /** Records an AppendFailure as the loss of these events. Any other error is thrown on. */
  recover(error: unknown, events: readonly LogEvent[]): void {
    if (!(error instanceof AppendFailure)) throw error;
    this.fail(events, error.message);
  }

  close(): void {
    if (this.closed) return;
    try {
      this.sink?.close?.();
    } catch (error) {
      this.recover(error, []);
    }
    this.closed = true;
    for (const { appender } of this.targets.splice(0)) appender.close();
  }

  crash(): void {
    this.sink?.crash?.();
  }

  /** Copies what the buffer holds right now into the output. */
  noteBuffer(): void {
    if (!this.closed && this.sink?.buffer) this.output.buffer = this.sink.buffer();
  }

  /** Adds an outcome to the event's trace. Equal outcomes share one gate, so that their events can share a trail. */
  mark(event: LogEvent, outcome: Outcome, reason?: string): void {
    if (!event.gates) return;
    const { ending } = this.world;
    const key = reason === undefined && !ending ? outcome : `${outcome} ${ending} ${reason}`;
    let gate = this.outcomes.get(key);
    if (!gate) {
      const range = this.locate(this.config.element.range);
      gate = { kind: 'outcome', appender: this.config.name, outcome, reason, atShutdown: ending || undefined, range };
      if (sends(this.kind)) gate.sends = true;
      this.outcomes.set(key, gate);
    }
    event.gates.push(gate);
  }

  /** Records one write: an event's text, or with no events a header or footer. */
  wrote(events: LogEvent | readonly LogEvent[], text: string, details?: EntryDetails): void {
    this.world.countOutput(text.length);
    if (!this.world.tracing) return;
    const isLone = 'id' in events;
    this.output.log.add(isLone ? events.id : events.map(({ id }) => id), text, this.world.ending, details);
    if (isLone) this.mark(events, 'written');
    else for (const event of events) this.mark(event, 'written');
  }

  /**
   * Records the loss of these events. `reason` completes "… cannot write: ". A failure that a rule foresees takes that
   * rule's `code`, so that it is not listed twice.
   */
  fail(events: readonly LogEvent[], reason: string, code?: NoticeCode): void {
    for (const event of events) this.mark(event, 'failed', reason);
    this.complain(`${this.config.name} cannot write: ${reason}.`, code);
  }

  /** Reports an error through the appender's error handler, which passes on only the first one. */
  complain(message: string, code?: NoticeCode): void {
    if (!this.complained) this.report('error', message, { code });
    this.complained = true;
  }

  /** Writes to log4net's internal log, whatever the appender has reported before. */
  report(
    severity: 'error' | 'warning' | 'debug',
    message: string,
    { code = 'fails-to-write', about = this.config }: { code?: NoticeCode; about?: Component } = {},
  ): void {
    this.world.report({
      severity,
      code,
      message,
      range: this.locate(about.element.nameRange),
      appender: this.config.name,
    });
  }
}
