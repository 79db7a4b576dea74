import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { hasTrait } from '../catalog/catalog';
import { ALL, BUILT_IN_LEVELS, DEBUG } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import type { Range } from '../xml/range';
import type { Appender, Attachment } from './appenders/appender';
import type { LogEvent } from './event';
import { Hierarchy, levelOwnerOf, type Logger } from './hierarchy';
import { Renderers } from './render-object';
import type { Gate, InForce } from './trace';
import type { World } from './world';

/** A logger's way to its appenders, worked out once for each reading of the config. */
interface Route {
  level: number;
  enabled: Gate;
  disabled: Gate;
  /** The declared loggers that an event visits, from its own up to root or to the first that is not additive. */
  stops: { gate: Gate; attachments: readonly Attachment[] }[];
  /** Those of them that have appenders. A run without traces need visit no others. */
  busyStops: Route['stops'];
}

const NOT_CONFIGURED: Gate = { kind: 'stopped', cause: 'not-configured' };
const LEADING_DOT: Gate = { kind: 'stopped', cause: 'leading-dot' };

function routeOf(logger: Logger): Route {
  const { name: owner, level = DEBUG, levelRange: range } = levelOwnerOf(logger);
  const stops: Route['stops'] = [];
  for (let at: Logger | undefined = logger; at; at = at.additive ? at.parent : undefined) {
    const { name, additive, attachments } = at;
    const gate: Gate = { kind: 'logger', logger: name, additive, appenders: attachments.length, range: at.range };
    if (at.declared) stops.push({ gate, attachments });
  }
  const gate = (passed: boolean): Gate => ({ kind: 'level', passed, level, owner, range });
  const busyStops = stops.filter(({ attachments }) => attachments.length > 0);
  return { level: level.value, enabled: gate(true), disabled: gate(false), stops, busyStops };
}

/** log4net's state within one run of the application. */
export class Repository {
  readonly hierarchy = new Hierarchy();
  /** Every appender that was built, attached or not. */
  readonly appenders: Appender[] = [];
  levels: ReadonlyMap<string, Level> = new Map(BUILT_IN_LEVELS.map((level) => [level.name, level]));
  renderers: Renderers;
  /** Until a config has been read to its end, nothing is logged. */
  configured = false;
  private threshold = { level: ALL, passed: NOT_CONFIGURED, stopped: NOT_CONFIGURED };
  private readonly routes = new Map<string, Route>();

  constructor(private readonly world: World) {
    this.renderers = new Renderers(world.host);
    this.setThreshold(ALL);
  }

  setThreshold(threshold: Level, range?: Range): void {
    const gate = (passed: boolean): Gate => ({ kind: 'repository', passed, threshold, range });
    this.threshold = { level: threshold, passed: gate(true), stopped: gate(false) };
  }

  inForce(): InForce {
    const loggers = this.hierarchy.all().filter(({ declared }) => declared);
    return {
      threshold: this.threshold.level,
      loggers: loggers.map(({ name, level, additive, attachments }) => {
        const appenders = attachments.map(({ appender: { config, closed } }) => ({ name: config.name, closed }));
        return { name, level, additive, appenders };
      }),
    };
  }

  /** Call this whenever a logger changes, since the routes are worked out from the loggers. */
  forgetRoutes(): void {
    this.routes.clear();
  }

  /** Reports a logger that the release cannot make. Only one that is named "" would end its search for a parent in time. */
  private refuses(name: string): boolean {
    if (!name.startsWith('.') || !hasBehaviour(this.world.host, 'failsOnLeadingDot')) return false;
    if (this.hierarchy.all().some((logger) => logger.name === '')) return false;
    const message = `Asking for the logger ${name} throws, because its name starts with a dot.`;
    this.world.report({ severity: 'error', code: 'fails-to-write', message });
    return true;
  }

  /** Gives undefined for a logger that the release cannot make. */
  routeFor(logger: string): Route | undefined {
    let route = this.routes.get(logger);
    if (!route && !this.refuses(logger)) {
      route = routeOf(this.hierarchy.get(logger));
      this.routes.set(logger, route);
    }
    return route;
  }

  log(event: LogEvent): void {
    const { gates, level, logger } = event;
    const route = this.routeFor(logger);
    if (!route) return void gates?.push(LEADING_DOT);
    if (!this.configured) {
      gates?.push(NOT_CONFIGURED);
      return;
    }
    const passesThreshold = level.value >= this.threshold.level.value;
    gates?.push(passesThreshold ? this.threshold.passed : this.threshold.stopped);
    if (!passesThreshold) return;
    const isEnabled = level.value >= route.level;
    gates?.push(isEnabled ? route.enabled : route.disabled);
    if (!isEnabled) return;
    for (const { gate, attachments } of gates ? route.stops : route.busyStops) {
      gates?.push(gate);
      for (const { appender, arrival } of attachments) appender.receive(event, arrival);
    }
  }

  /** Closes the attached appenders. Those that forward close first, so that what they hold can still be written. */
  shutDown(): void {
    const holders = this.hierarchy.all().filter(({ attachments }) => attachments.length > 0);
    const attached = holders.flatMap((logger) => logger.attachments.splice(0).map(({ appender }) => appender));
    for (const appender of attached) if (hasTrait(appender.config.type, 'forwards')) appender.close();
    for (const appender of attached) appender.close();
  }

  /** What `update="Overwrite"` does before the file is read. */
  reset(): void {
    this.shutDown();
    for (const logger of this.hierarchy.all()) {
      const isRoot = logger.name === null;
      logger.level = isRoot ? this.levels.get(DEBUG.name) : undefined;
      logger.additive = isRoot ? logger.additive : true;
      logger.declared = isRoot;
      logger.range = undefined;
      logger.levelRange = undefined;
    }
    this.setThreshold(this.levels.get(ALL.name) ?? ALL);
    this.renderers = new Renderers(this.world.host);
    this.configured = false;
  }

  crash(): void {
    for (const appender of this.appenders) appender.crash();
    this.world.disk.closeAll();
  }
}
