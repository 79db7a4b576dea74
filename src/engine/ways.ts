import type { Host } from '../config/host';
import { filterChain, textOf } from '../config/values';
import { startsWithCulture } from '../dotnet/text-search';
import { remembering } from '../text/remembering';
import type { Appender, Attachment } from './appenders/appender';
import type { Repository } from './repository';

/**
 * What loggers share whose events fare alike: they have the same level, lead to the same appenders in the same order,
 * and match the same filters. Only the loggers and references that their gates name can differ.
 */
export interface Way {
  /** The first logger that was found to go this way. */
  logger: string;
  /** The names of the appenders that an event arrives at if nothing stops it. */
  appenders: readonly string[];
  /** Whether such an event arrives at one of them more than once. */
  arrivesTwice: boolean;
}

interface Network extends Omit<Way, 'logger'> {
  /** The `loggerToMatch` of each filter in these appenders. */
  prefixes: string[];
  ways: Map<string, Way>;
}

function networkBehind(attachments: readonly Attachment[], prefixesOf: (appender: Appender) => string[]): Network {
  const found = new Set(attachments.map(({ appender }) => appender));
  let arrivals = attachments.length;
  // A loop over a set also visits what is added to it meanwhile.
  for (const { targets } of found) {
    for (const { appender } of targets) found.add(appender);
    arrivals += targets.length;
  }
  const appenders = [...new Set(Array.from(found, ({ config }) => config.name))];
  const prefixes = [...found].flatMap(prefixesOf);
  return { appenders, arrivesTwice: arrivals > appenders.length, prefixes, ways: new Map() };
}

/** Sorts loggers by their way, so that a question about thousands of them needs few probes. */
export function waysIn(repository: Repository, host: Host): (logger: string) => Way {
  const numbers = new Map(repository.appenders.map((appender, index) => [appender, index]));
  const lists = new Map<string, number>();
  const numberOfList = remembering((attachments: readonly Attachment[]) => {
    const key = attachments.map(({ appender }) => numbers.get(appender)).join();
    if (!lists.has(key)) lists.set(key, lists.size);
    return lists.get(key);
  });
  const prefixesOf = remembering(({ config }: Appender) =>
    filterChain(config).flatMap((filter) => textOf(filter, 'loggerToMatch', host) || []),
  );
  const networks = new Map<string, Network>();

  return remembering((logger) => {
    const route = repository.routeFor(logger);
    const held = route?.busyStops.map(({ attachments }) => attachments) ?? [];
    const networkKey = held.map(numberOfList).join();
    const network = networks.get(networkKey) ?? networkBehind(held.flat(), prefixesOf);
    networks.set(networkKey, network);
    const { appenders, arrivesTwice, prefixes, ways } = network;
    // The provider has rules of its own for each name.
    const matches = host.provider ? logger : prefixes.map((prefix) => startsWithCulture(logger, prefix, host)).join();
    const key = `${route?.level} ${matches}`;
    const way = ways.get(key) ?? { logger, appenders, arrivesTwice };
    ways.set(key, way);
    return way;
  });
}
