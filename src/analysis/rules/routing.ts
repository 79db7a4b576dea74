import { OFF } from '../../catalog/levels';
import { attributeRange } from '../../config/elements';
import type { AppenderConfig, LoggerConfig } from '../../config/model';
import { filterChain, levelOf, settingOf } from '../../config/values';
import type { Gate } from '../../engine/trace';
import { OTHER_NAME, type Arrival } from '../reach';
import type { Finding } from './diagnostic';
import { safe } from './repairs';
import { worksAlone } from './running';
import { nameRangeOf, type Scope } from './scope';

const shown = (logger: string | null): string => (logger === null || logger === OTHER_NAME ? 'root' : logger);
const senderOf = (arrival: Arrival | undefined): string | null | undefined =>
  arrival && 'logger' in arrival.from ? arrival.from.logger : undefined;
const describeRoute = (route: Arrival[]): string =>
  [shown(senderOf(route[0]) ?? null), ...route.map(({ appender }) => appender)].join(' → ');

export function* duplicateOutput({ reaches, configuration, repairs }: Scope): Iterable<Finding> {
  const references = new Map(
    [...configuration.loggers, ...configuration.appenders]
      .flatMap(({ refs }) => refs)
      .map((ref) => [ref.element.range.start, ref]),
  );
  const foreign = new Set(configuration.appenders.filter(({ origin }) => origin === 'foreign').map(({ name }) => name));
  const reported = new Set<Arrival>();
  for (const name of reaches.names) {
    for (const level of reaches.levels) {
      for (const [appender, { least, most, routes }] of reaches.of(name, level).passages) {
        const [first = [], second = []] = routes;
        // Two routes that each depend on the content may well exclude each other.
        const isLikely = least > 0 || first.length + second.length === 2;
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
          severity: [first, second].some((route) => route.slice(0, -1).some((hop) => foreign.has(hop.appender)))
            ? 'hint'
            : 'warning',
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
  for (const [name, logger] of byName) {
    const reach = gravest && reaches.of(name ?? OTHER_NAME, gravest);
    if (!reach?.enabled || name?.includes('*')) continue;
    const way = reach.gates.flatMap((gate) => (gate.kind === 'logger' ? (byName.get(gate.logger) ?? []) : []));
    // A reference that leads nowhere has an error of its own, and only the topmost logger of a way is named.
    if (
      way.some(({ refs }) => refs.length > 0) ||
      (way.at(-1) !== logger && (way.at(-1)?.name !== null || !anyAttached))
    )
      continue;
    const cut = logger.additive === false && name !== null;
    const appender = configuration.appenders.find(
      (one) => one.state === 'built' || (one.state === 'unused' && worksAlone(scope, one)),
    )?.name;
    const cause =
      name === null
        ? 'Root has no appender'
        : cut
          ? `${name} has no appender and is not additive`
          : `Neither ${name} nor a logger above it has an appender`;
    yield {
      code: 'logger-reaches-nothing',
      severity: name === null && anyAttached ? 'hint' : 'warning',
      message: `${cause}, so ${name === null && anyAttached ? 'the events of all other loggers' : 'its events'} go nowhere. Attach one, or set its level to OFF if that is meant.`,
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

function starved({ host, repairs, configuration }: Scope, appender: AppenderConfig, stops: Gate[]): Finding {
  const { name } = appender;
  const threshold = settingOf(appender, 'threshold');
  const byFilter = stops.find((gate) => gate.kind === 'filter');
  const level = levelOf(appender, 'threshold', host);
  const filter = byFilter && filterChain(appender)[byFilter.index];
  const switchedOff = level?.value === OFF.value || stops.length === 0;
  const cause =
    stops.length === 0
      ? `${configuration.threshold?.value === OFF.value ? "The repository's threshold" : 'Every logger that leads to it'} is OFF`
      : filter
        ? 'Its filters deny every level that its loggers and its threshold let through'
        : `Its threshold, ${level?.name}, is above every level that arrives`;
  return {
    code: 'appender-gets-nothing',
    severity: switchedOff ? 'hint' : 'warning',
    message: `${name} never gets an event. ${cause}. ${filter ? 'Widen the filters, or lower the level of a logger.' : 'Lower it, unless that is meant.'}`,
    range: filter?.element.nameRange ?? (threshold && stops.length > 0 ? threshold.nameRange : nameRangeOf(appender)),
    fixes: [
      filter
        ? repairs.remove(
            'Remove its filters',
            ...filterChain(appender).filter(({ element }) => element.parent === appender.element),
          )
        : threshold && stops.length > 0 && repairs.remove('Remove the threshold', threshold),
    ],
  };
}

export function* starvedAppenders(scope: Scope): Iterable<Finding> {
  const { reaches, configuration } = scope;
  const fed = new Set<string>();
  const stops = new Map<string, Gate[]>();
  for (const name of reaches.names) {
    for (const level of reaches.levels) {
      for (const gate of reaches.of(name, level).gates) {
        if (gate.kind === 'outcome') fed.add(gate.appender);
        const stopped =
          (gate.kind === 'threshold' && !gate.passed) || (gate.kind === 'filter' && gate.decision === 'deny');
        if (stopped && !stops.get(gate.appender)?.push(gate)) stops.set(gate.appender, [gate]);
      }
    }
  }
  const attached = new Set(configuration.loggers.flatMap(({ refs }) => refs.map(({ target }) => target)));
  const redeclares = new Set(configuration.loggers.map(({ name }) => name)).size < configuration.loggers.length;
  for (const appender of configuration.appenders) {
    if (appender.state !== 'built' || fed.has(appender.name) || configuration.abort) continue;
    // One that nothing arrives at behind a forwarder is explained by that forwarder.
    if (stops.has(appender.name) || (attached.has(appender) && !redeclares))
      yield starved(scope, appender, stops.get(appender.name) ?? []);
  }
}
