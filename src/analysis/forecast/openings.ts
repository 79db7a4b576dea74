import { hasTrait } from '../../catalog/catalog';
import { basePathOf } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig, Configuration } from '../../config/model';
import type { Appender } from '../../engine/appenders/appender';
import { configure } from '../../engine/configure';
import { Repository } from '../../engine/repository';
import { World } from '../../engine/world';
import { listOf } from '../../text/phrase';

/** How a file appender fares when it starts beside all the others. */
export interface Opening {
  /** Why it cannot write. This completes the words "because …". */
  obstacle?: string;
  /** The other appenders that write to the same file. */
  sharedWith: string[];
}

function tryWriting(appender: Appender): Opening {
  const { config, host, world } = appender;
  if (appender.closed)
    return { obstacle: 'it was closed when a logger that uses it was declared again', sharedWith: [] };
  if (!appender.layout) return { obstacle: 'it has no layout', sharedWith: [] };
  const sink = appender.start();
  const problem = sink.obstacle?.();
  // MinimalLock opens the file for each write, so only a write shows whether it gets in.
  const written = problem ? undefined : sink.bulk?.write(1, world.now);
  const path = basePathOf(config, host);
  const file = written ?? (path === undefined ? undefined : world.disk.find(path));
  const others = [...(file?.appenders ?? [])].filter((name) => name !== config.name);
  if (written) return { sharedWith: others };
  const obstacle = others.length > 0 ? `it is locked out of ${path} by ${listOf(others)}` : problem;
  return { obstacle: obstacle ?? 'it cannot open its file', sharedWith: [] };
}

/** Starts the whole config on an empty disk, and lets each file appender try to write. */
export function openingsOf(configuration: Configuration, host: Host): Map<AppenderConfig, Opening> {
  const world = new World(host, false);
  world.disk.sizesOnly = true;
  const repository = new Repository(world);
  configure(repository, configuration, world, true);
  const writers = repository.configured
    ? repository.appenders.filter(({ config }) => hasTrait(config.type, 'writesFile'))
    : [];
  return new Map(writers.map((appender) => [appender.config, tryWriting(appender)]));
}
