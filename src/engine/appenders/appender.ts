import { hasBehaviour } from '../../catalog/behaviours';
import { hasTrait } from '../../catalog/catalog';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component, NoticeCode } from '../../config/model';
import { flagOf, numberOf, objectOf, textOf } from '../../config/values';
import { LOCKED } from '../disk/disk';
import type { EntryDetails } from '../entry-log';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import { compileLayout, type Layout } from '../layouts/layout';
import type { AppenderOutput, Gate, Medium, Outcome } from '../trace';
import type { World } from '../world';
import { compileGatekeeper, type Locate } from './gatekeeper';
import type { Sink } from './sink';

export interface AppenderKind {
  medium: Medium;
  start(appender: Appender): Sink;
}

/** An appender as a logger or another appender holds it. */
export interface Attachment {
  appender: Appender;
  arrival: Gate;
}

const NO_LAYOUT = 'it has no layout';

/** A trouble that a rule foresees goes under that rule's code, so that it is not listed twice. */
function codeOf(message: string): NoticeCode {
  if (message.endsWith(`${NO_LAYOUT}.`)) return 'missing-layout';
  return message.endsWith(`(${LOCKED}).`) ? 'shared-file' : 'fails-to-write';
}

/** What all types share: the checks before a write, log4net's once-only error report, and the record of what happened. */
export class Appender {
  readonly host: Host;
  readonly layout: Layout | undefined;
  readonly output: AppenderOutput;
  /** What log4net calls it, which a `<name>` setting changes. */
  readonly ownName: string;
  targets: Attachment[] = [];
  closed = false;
  private sink: Sink | undefined;
  private complained = false;
  private readonly admits: (event: LogEvent) => boolean;
  private readonly lacksLayout: boolean;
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
    this.admits = compileGatekeeper(config, world, locate);
    this.output = world.outputOf(config.name, kind.medium);
    this.ownName = this.text('name') ?? config.name;
  }

  text(setting: string): string | undefined {
    return textOf(this.config, setting, this.host);
  }

  flag(setting: string): boolean {
    return flagOf(this.config, setting, this.host);
  }

  number(setting: string): number {
    return numberOf(this.config, setting, this.host);
  }

  compile(layout: Component): Layout {
    return compileLayout(layout, { world: this.world, complain: (message) => this.report('error', message, layout) });
  }

  render(event: LogEvent): string {
    return this.layout ? this.layout.render(event) : '';
  }

  start(): Sink {
    return (this.sink ??= this.kind.start(this));
  }

  /** log4net 3 starts appenders after reading the whole config. One that was closed meanwhile has forgotten its file. */
  startLate(): void {
    const { type, name } = this.config;
    if (!this.closed || !hasTrait(type, 'writesFile')) this.start();
    else if (type?.name === ROLLING_APPENDER)
      this.complain(`${name} was closed before it started, when a logger that uses it was declared again.`);
  }

  receive(event: LogEvent, arrival: Gate): void {
    this.world.countDelivery();
    if (!this.enters(event, arrival)) return;
    const obstacle = this.obstacle();
    if (obstacle) return this.fail([event], obstacle);
    try {
      this.start().append(event);
    } catch (error) {
      this.recover(error, [event]);
    }
  }

  /** A buffer's batch: all are filtered before any is written, and a failure loses the rest. */
  receiveAll(batch: readonly LogEvent[], arrival: Gate): void {
    this.world.countDelivery();
    const events = batch.filter((event) => this.enters(event, arrival));
    if (events.length === 0) return;
    const obstacle = this.obstacle();
    if (obstacle) return this.fail(events, obstacle);
    const sink = this.start();
    let done = 0;
    try {
      if (sink.appendAll && hasBehaviour(this.host, 'appendsBatchesWhole')) return sink.appendAll(events);
      for (const event of events) {
        sink.append(event);
        done++;
      }
    } catch (error) {
      this.recover(error, events.slice(done));
    }
  }

  private enters(event: LogEvent, arrival: Gate): boolean {
    event.gates?.push(arrival);
    if (!this.closed) return this.admits(event);
    this.fail([event], 'it was closed when a logger that shares it was configured again');
    return false;
  }

  private obstacle(): string | undefined {
    return this.lacksLayout ? NO_LAYOUT : this.start().obstacle?.();
  }

  /** Turns an AppendFailure into the loss of these events. */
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

  noteBuffer(): void {
    if (!this.closed && this.sink?.buffer) this.output.buffer = this.sink.buffer();
  }

  mark(event: LogEvent, outcome: Outcome, reason?: string): void {
    if (!event.gates) return;
    const { ending } = this.world;
    const key = reason === undefined && !ending ? outcome : `${outcome} ${ending} ${reason}`;
    let gate = this.outcomes.get(key);
    if (!gate) {
      const range = this.locate(this.config.element.range);
      gate = { kind: 'outcome', appender: this.config.name, outcome, reason, atShutdown: ending || undefined, range };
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

  /** `reason` completes "could not write it: …". */
  fail(events: readonly LogEvent[], reason: string): void {
    for (const event of events) this.mark(event, 'failed', reason);
    this.complain(`${this.config.name} cannot write: ${reason}.`);
  }

  /** log4net reports only the first trouble of each appender. */
  complain(message: string): void {
    if (!this.complained) this.report('error', message);
    this.complained = true;
  }

  report(severity: 'error' | 'warning' | 'debug', message: string, about: Component = this.config): void {
    this.world.report({
      severity,
      code: codeOf(message),
      message,
      range: this.locate(about.element.nameRange),
      appender: this.config.name,
    });
  }
}
