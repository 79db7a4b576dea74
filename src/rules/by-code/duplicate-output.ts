import { OTHER_NAME, type Arrival, type Reaches } from '../../analysis/routing/reach';
import type { Level } from '../../catalog/schema';
import { attributeRange } from '../../config/elements';
import type { AppenderConfig } from '../../config/model';
import { filterChain, flagOf } from '../../config/values';
import { contentNeededBy } from '../../engine/filters';
import type { Way } from '../../engine/ways';
import { remembering } from '../../text/remembering';
import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';

const displayName = (logger: string | null): string => (logger === null || logger === OTHER_NAME ? 'root' : logger);

const senderOf = (arrival: Arrival | undefined): string | null | undefined =>
  arrival && 'logger' in arrival.from ? arrival.from.logger : undefined;

const describeRoute = (route: Arrival[]): string =>
  [displayName(senderOf(route[0]) ?? null), ...route.map(({ appender }) => appender)].join(' → ');

const passesThrough = (forwarders: ReadonlySet<string>, ...routes: Arrival[][]): boolean =>
  routes.some((route) => route.slice(0, -1).some(({ appender }) => forwarders.has(appender)));

/** The levels at which events of this way are written twice, but for those that only repeat what a lower one shows. */
function tellingLevels(reaches: Reaches, way: Way): Level[] {
  if (!way.arrivesTwice) return [];
  const seen = new Set<string>();
  return reaches.levels.filter((level) => {
    const before = seen.size;
    for (const { least, most, routes } of reaches.of(way.logger, level).passages.values()) {
      const places = routes.slice(0, 2).map((route) => route.map(({ range }) => range?.start));
      if (most > 1) seen.add(JSON.stringify([least > 0, places]));
    }
    return seen.size > before;
  });
}

function* check({ reaches, configuration, repairs, host }: RuleContext): Iterable<Finding> {
  const references = new Map(
    [...configuration.loggers, ...configuration.appenders]
      .flatMap(({ refs }) => refs)
      .map((ref) => [ref.element.range.start, ref]),
  );
  const namesOf = (test: (appender: AppenderConfig) => boolean): Set<string> =>
    new Set(configuration.appenders.filter(test).map(({ name }) => name));
  const foreign = namesOf(({ origin }) => origin === 'foreign');
  const dependingOnContent = namesOf(
    (one) => flagOf(one, 'lossy', host) || filterChain(one).some((filter) => contentNeededBy(filter, host)),
  );
  const levelsOf = remembering((way: Way) => tellingLevels(reaches, way));
  const reported = new Set<Arrival>();
  for (const name of reaches.names) {
    for (const level of levelsOf(reaches.wayOf(name))) {
      for (const [appender, { least, most, routes }] of reaches.of(name, level).passages) {
        const [first = [], second = []] = routes;
        // Two routes that each depend on the content may well exclude each other.
        const isLikely = least > 0 || !passesThrough(dependingOnContent, first, second);
        // The reference to blame is the first at which the two routes part.
        const fork = first.find((arrival, depth) => arrival !== second[depth]);
        const reference = references.get(fork?.range?.start ?? -1);
        if (most < 2 || !isLikely || !fork || !reference || reported.has(fork)) continue;
        reported.add(fork);
        const logger = senderOf(fork);
        const inherits = typeof logger === 'string' && logger !== senderOf(second[0]);
        const advice = inherits
          ? `Drop this reference, or turn the additivity of ${logger} off.`
          : 'Drop one of the references.';
        yield {
          // That an appender from another library forwards every event is only the studio's guess.
          severity: passesThrough(foreign, first, second) ? 'hint' : 'warning',
          message: `An event of ${displayName(name)} reaches ${appender} twice: ${describeRoute(first)}, and ${describeRoute(second)}. ${advice}`,
          range: attributeRange(reference.element, 'ref'),
          fixes: [
            repairs.remove('Drop this reference', reference),
            inherits &&
              repairs.intents(`Turn the additivity of ${logger} off`, {
                kind: 'setAdditivity',
                logger,
                additive: false,
              }),
          ],
        };
      }
    }
  }
}

export const duplicateOutput = defineRule({
  code: 'duplicate-output',
  topic: 'routing',
  severity: 'warning',
  summary: 'One event reaches one appender by two routes, and is written twice.',
  explanation:
    'Loggers are additive: an event goes to the appenders of its own logger and then to those of every logger ' +
    'above it, up to root. log4net does not notice when that names one appender twice. To give a namespace ' +
    'another level, set only the level, and let it inherit the appenders.',
  examples: {
    faulty: consoleConfig(
      xmlElement('logger name="Shop"', '<level value="DEBUG" />', '<appender-ref ref="Console" />'),
    ),
    sound: consoleConfig(xmlElement('logger name="Shop"', '<level value="DEBUG" />')),
  },
  check,
});
