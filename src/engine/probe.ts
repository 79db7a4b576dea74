import { hasTrait } from '../catalog/catalog';
import { DEBUG, OFF } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import { findLevel } from '../config/convert';
import type { Host } from '../config/host';
import type { Configuration } from '../config/model';
import { CLOSED } from './appenders/appender';
import { configure } from './configure';
import { LogEvent } from './event';
import { providerGate } from './provider';
import { Repository } from './repository';
import type { Gate } from './trace';
import { waysIn, type Way } from './ways';
import { World, type Outlook } from './world';

export interface Probe {
  /** The gates that any event of a logger and a level passes, when all that depends on its content goes one way. */
  fire(logger: string, level: Level, outlook: Outlook): Gate[];
  wayOf(logger: string): Way;
}

/** Routes events through the config as first read, with nothing written and nothing held back. */
export function createProbe(configuration: Configuration, host: Host): Probe {
  const world = new World(host, true);
  world.outlook = 'best';
  const repository = new Repository(world);
  configure(repository, configuration, world, true);
  function fire(logger: string, level: Level, outlook: Outlook): Gate[] {
    const provided = host.provider && providerGate(host.provider, { logger, level: level.name });
    const gates: Gate[] = provided ? [provided] : [];
    if (provided?.passed === false) return gates;
    const arriving = (provided && findLevel(repository.levels, provided.arrivesAs)) ?? level;
    world.outlook = outlook;
    world.deliveries = 0;
    repository.log(new LogEvent(world, 0, logger, arriving, '', undefined, gates));
    return gates;
  }
  return { fire, wayOf: waysIn(repository, host) };
}

/**
 * Finds the appenders that can write nothing when the application has just started, and gives the reason for each. It
 * starts them all for real, so that they compete for their files, and hands each one events past its filters. Throws a
 * LimitError as a run does.
 */
export function obstaclesOf(configuration: Configuration, host: Host): Map<string, string> {
  const world = new World(host, true);
  const repository = new Repository(world);
  configure(repository, configuration, world, true);
  if (!repository.configured) return new Map();
  const trials = repository.appenders
    .filter(({ config }) => config.origin === 'built-in' && !hasTrait(config.type, 'forwards'))
    .map((appender) => ({ appender, gates: new Array<Gate>() }));
  // The highest level triggers every level evaluator, so that a lossy buffer tries to send too.
  for (const level of [DEBUG, OFF]) {
    for (const { appender, gates } of trials) {
      const event = new LogEvent(world, 0, 'Sample', level, 'Sample', undefined, gates);
      if (appender.closed) appender.fail([event], CLOSED);
      else appender.append(event);
    }
  }
  repository.shutDown();
  const obstacles = new Map<string, string>();
  for (const { appender, gates } of trials) {
    const outcomes = gates.filter((gate) => gate.kind === 'outcome');
    const reason = outcomes.find(({ outcome }) => outcome === 'failed')?.reason;
    if (reason && !outcomes.some(({ outcome }) => outcome === 'written'))
      obstacles.set(appender.config.name, reason.replace(/\.$/, ''));
  }
  return obstacles;
}
