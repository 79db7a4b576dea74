import { findLevel } from '../config/convert';
import type { Configuration, Notice } from '../config/model';
import { parseConfig } from '../config/parse-config';
import { readConfiguration } from '../config/read';
import { positionsIn } from '../xml/range';
import type { XmlDocument } from '../xml/tree';
import type { XmlError } from '../xml/xml-error';
import { addToRoot, configure } from './configure';
import { hasSurrogate } from './escapes';
import { LogEvent } from './event';
import { EventList } from './event-list';
import { numberedMessageOf, numbering } from './numbering';
import { providerGate } from './provider';
import { Repository } from './repository';
import type { HoldStep, Step } from './scenario';
import type { Gate } from './trace';
import { Trails } from './trail';
import type { World } from './world';

const DEAD: Gate = { kind: 'stopped', cause: 'application-dead' };
const UNKNOWN_LEVEL: Gate = { kind: 'stopped', cause: 'unknown-level' };

function malformedNotice(text: string, { message, range }: XmlError): Notice {
  const { line, column } = positionsIn(text)(range.start);
  const cause = `The XML is not well formed at line ${line}, column ${column}: ${message}`;
  return { severity: 'error', code: 'malformed-xml', message: cause };
}

/** What the application does to configure log4net, each time it starts. */
export interface Start {
  /** When the config file is read. With `restarts`, a change to the file restarts the application, as ASP.NET does. */
  reads: 'never' | 'once' | 'watched' | 'restarts';
  /** A config whose root appenders the code then adds to root, as BasicConfigurator does. */
  adds?: Configuration;
}

/** The program that uses log4net: it starts, logs, sees its config change, and stops. */
export class Application {
  repository: Repository;
  private readonly trails = new Trails();
  /** Empty when the run keeps no traces. */
  readonly events = new EventList(this.trails);
  /** The config file as it is now, or why it cannot be read. */
  private file: XmlDocument | Notice;
  /** The application has died of a stack overflow, and does nothing until a restart. */
  private dead = false;
  private fired = 0;

  constructor(
    private readonly first: Configuration,
    private readonly world: World,
    private readonly start: Start = { reads: 'watched' },
  ) {
    this.file = first.document;
    this.repository = new Repository(world);
    this.begin(() => this.apply(first));
  }

  private begin(read: () => void): void {
    const { repository, start } = this;
    // The code can log at a level of its own even when the file that defines the level is never read.
    if (start.reads === 'never') repository.levels = new Map([...this.first.levels, ...repository.levels]);
    else read();
    if (start.adds && !this.dead) addToRoot(repository, start.adds, this.world);
  }

  private apply(configuration: Configuration): void {
    this.world.namedDates.adopt(configuration.namedDates);
    configure(this.repository, configuration, this.world, configuration.document === this.first.document);
    this.dead = configuration.abort?.kind === 'dies';
    if (this.dead) this.repository.crash();
  }

  private readFile(): void {
    const { file, world } = this;
    if ('severity' in file) return world.report(file);
    this.apply(
      readConfiguration(file, world.host, {
        now: world.now,
        levels: this.repository.levels,
        namedDates: world.namedDates,
      }),
    );
  }

  /** Plays one step. `index` is its place in the scenario. */
  perform(step: Exclude<Step, HoldStep>, index: number): void {
    const { world } = this;
    world.observer?.step?.(step, index);
    world.deliveries = 0;
    if ('log' in step) return this.fire(step, index);
    if ('wait' in step) {
      world.now += step.wait;
      return;
    }
    if ('reload' in step) {
      const parsed = parseConfig(step.reload, () => world.host);
      this.file = parsed.ok ? parsed.document : malformedNotice(step.reload, parsed.error);
      if (this.start.reads === 'restarts') this.restart('clean');
      else if (this.start.reads === 'watched' && !this.dead) this.readFile();
      return;
    }
    this.restart(step.restart, step.after);
  }

  private restart(how: 'clean' | 'crash', downtime = 0): void {
    const { world } = this;
    this.stop(how);
    world.now += downtime;
    world.startedAt = world.now;
    world.namedDates.clear();
    this.repository = new Repository(world);
    this.dead = false;
    this.begin(() => this.readFile());
  }

  /**
   * Ends the process. A clean stop closes only the appenders that are attached, so the others still end as in a crash.
   */
  stop(how: 'clean' | 'crash'): void {
    if (this.dead) return;
    if (how === 'clean') this.repository.shutDown();
    this.repository.crash();
  }

  private fire(logging: Extract<Step, { log: unknown }>, step: number): void {
    const { log: spec, repeat = 1, every = 0 } = logging;
    const { world, repository, trails } = this;
    const { logger } = spec;
    const provided = world.host.provider && providerGate(world.host.provider, spec);
    const levelName = provided?.arrivesAs ?? spec.level;
    const level = findLevel(repository.levels, levelName);
    const text = repository.renderers.messageOf(spec);
    const exception = repository.renderers.exceptionOf(spec);
    const renderer = repository.renderers.rendererFor(spec.object)?.renderingClass;
    if (!level) {
      const message = `Step ${step + 1} logs at ${levelName}, which is neither a built-in level nor one of this config: it is skipped.`;
      world.report({ severity: 'note', code: 'unknown-level', message });
    }
    const messageOf = numberedMessageOf(logging) ? numbering(text) : (): string => text;
    const first = this.fired;
    const start = world.now;
    if (world.tracing)
      this.events.add({ step, logger, levelName, level, renderer, first, start, count: repeat, every, messageOf });
    const surrogate = hasSurrogate(text);
    world.caller = world.callerOf(spec);
    for (let n = 1; n <= repeat; n++) {
      const id = this.fired++;
      const gates = world.tracing ? trails.record() : undefined;
      world.observer?.event?.(id);
      world.deliveries = 0;
      if (provided && !this.dead) gates?.push(provided);
      if (this.dead || !level) gates?.push(this.dead ? DEAD : UNKNOWN_LEVEL);
      else if (provided?.passed !== false)
        repository.log(new LogEvent(world, id, logger, level, messageOf(n), exception, gates, surrogate));
      world.now += every;
    }
    world.caller = world.idle;
  }
}
