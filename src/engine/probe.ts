import type { Level } from '../catalog/schema';
import type { Host } from '../config/host';
import type { Configuration } from '../config/model';
import { configure } from './configure';
import { LogEvent } from './event';
import { Repository } from './repository';
import type { Gate } from './trace';
import { World, type Outlook } from './world';

/** The gates that any event of a logger and a level passes, when all that depends on its content goes one way. */
export type Probe = (logger: string, level: Level, outlook: Outlook) => Gate[];

/** Routes events through the config as first read, with nothing written and nothing held back. */
export function createProbe(configuration: Configuration, host: Host): Probe {
  const world = new World(host, true);
  world.outlook = 'best';
  const repository = new Repository(world);
  configure(repository, configuration, world, true);
  return (logger, level, outlook) => {
    const gates: Gate[] = [];
    world.outlook = outlook;
    world.deliveries = 0;
    repository.log(new LogEvent(world, 0, logger, level, '', undefined, gates));
    return gates;
  };
}
