import { OTHER_NAME, type Arrival, type Reach } from '../analysis/routing/reach';
import { attributeRange } from '../config/elements';
import type { AppenderConfig, LoggerConfig } from '../config/model';
import { filterChain, flagOf } from '../config/values';
import { contentNeededBy } from '../engine/filters';
import type { Finding } from './diagnostic';
import { safe } from './repairs';
import { worksAlone } from './running';
import { nameRangeOf, type Scope } from './scope';

const shown = (logger: string | null): string => (logger === null || logger === OTHER_NAME ? 'root' : logger);
const senderOf = (arrival: Arrival | undefined): string | null | undefined =>
  arrival && 'logger' in arrival.from ? arrival.from.logger : undefined;
const describeRoute = (route: Arrival[]): string =>
  [shown(senderOf(route[0]) ?? null), ...route.map(({ appender }) => appender)].join(' → ');

const passesThrough = (forwarders: ReadonlySet<string>, ...routes: Arrival[][]): boolean =>
  routes.some((route) => route.slice(0, -1).some(({ appender }) => forwarders.has(appender)));

export function* duplicateOutput({ reaches, configuration, repairs, host }: Scope): Iterable<Finding> {
  const references = new Map(
    [...configuration.loggers, ...configuration.appenders]
      .flatMap(({ refs }) => refs)
      .map((ref) => [ref.element.range.start, ref]),
  );
  const namesOf = (test: (appender: AppenderConfig) => boolean): Set<string> =>
    new Set(configuration.appenders.filter(test).map(({ name }) => name));
  const foreign = namesOf(({ origin }) => origin === 'foreign');
  const selective = namesOf(
    (one) => flagOf(one, 'lossy', host) || filterChain(one).some((filter) => contentNeededBy(filter, host)),
  );
  const reported = new Set<Arrival>();
  for (const name of reaches.names) {
    for (const level of reaches.levels) {
      for (const [appender, { least, most, routes }] of reaches.of(name, level).passages) {
        const [first = [], second = []] = routes;
        // Two routes that each depend on the content may well exclude each other.
        const isLikely = least > 0 || !passesThrough(selective, first, second);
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
          code: 'duplicate-output',
          // That an appender from another library forwards every event is only the studio's guess.
          severity: passesThrough(foreign, first, second) ? 'hint' : 'warning',
          message: `An event of ${shown(name)} reaches ${appender} twice: ${describeRoute(first)}, and ${describeRoute(second)}. ${advice}`,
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

export function* loggersWithoutAppenders(scope: Scope): Iterable<Finding> {
  const { reaches, configuration, repairs } = scope;
  const gravest = reaches.levels.at(-1);
  const byName = new Map<string | null, LoggerConfig>(configuration.loggers.map((logger) => [logger.name, logger]));
  const anyAttached = configuration.loggers.some(({ refs }) => refs.length > 0);
  const reachOf = (name: string | null): Reach | undefined => gravest && reaches.of(name ?? OTHER_NAME, gravest);
  for (const [name, logger] of byName) {
    const reach = reachOf(name);
    if (!reach?.enabled || name?.includes('*')) continue;
    const way = reach.gates.flatMap((gate) => (gate.kind === 'logger' ? (byName.get(gate.logger) ?? []) : []));
    // A reference that leads nowhere has an error of its own.
    if (way.some(({ refs }) => refs.length > 0)) continue;
    const isWarnedAbove = way.some(
      (above) => above !== logger && reachOf(above.name)?.enabled && (above.name !== null || !anyAttached),
    );
    if (isWarnedAbove) continue;
    const cut = logger.additive === false && name !== null;
    const appender = configuration.appenders.find(
      (one) => one.state === 'built' || (one.state === 'unused' && worksAlone(scope, one)),
    )?.name;
    const isRest = name === null && anyAttached;
    const cause =
      name === null
        ? 'Root has no appender'
        : cut
          ? `${name} has no appender and is not additive`
          : `Neither ${name} nor a logger above it has an appender`;
    yield {
      code: 'logger-reaches-nothing',
      severity: isRest ? 'hint' : 'warning',
      message: `${cause}, so ${isRest ? 'the events of all other loggers' : 'its events'} go nowhere. Attach one, or set its level to OFF if that is meant.`,
      range: attributeRange(logger.element, cut ? 'additivity' : 'name'),
      fixes: [
        cut &&
          byName.get(null)?.refs.length !== 0 &&
          byName.has(null) &&
          repairs.intents('Turn additivity on', { kind: 'setAdditivity', logger: name, additive: true }),
        !!appender && repairs.intents(`Attach ${appender}`, { kind: 'attach', to: { logger: name }, appender }),
        repairs.intents('Set its level to OFF', { kind: 'setLevel', logger: name, level: 'OFF' }),
      ],
    };
  }
}

export function* emptyForwarders(scope: Scope): Iterable<Finding> {
  for (const appender of scope.builtIn('forwards')) {
    if (appender.state !== 'built' || appender.refs.length > 0) continue;
    yield {
      code: 'logger-reaches-nothing',
      message: `${appender.name} forwards to no appender, so the events that reach it go nowhere. Give it an <appender-ref>.`,
      range: nameRangeOf(appender),
    };
  }
}

export function* wildcardNames({ configuration: { loggers }, repairs }: Scope): Iterable<Finding> {
  for (const { name, element } of loggers) {
    if (!name?.includes('*')) continue;
    const before = name.slice(0, name.indexOf('*'));
    const parent = before.replace(/\.$/, '');
    const advice = parent
      ? `Name it ${parent}, which covers every logger below it.`
      : 'Only <root> covers every logger.';
    const rename = repairs.attribute(`Name it ${parent}`, element, 'name', parent);
    yield {
      code: 'wildcard-logger-name',
      message: `log4net has no wildcards, so this applies only to a logger that is really named ${name}. ${advice}`,
      range: attributeRange(element, 'name'),
      fixes: [parent !== '' && !loggers.some((other) => other.name === parent) && safe(rename, name === `${parent}.*`)],
    };
  }
}
