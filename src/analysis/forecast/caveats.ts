import { shortName } from '../../catalog/catalog';
import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component, Configuration, LoggerConfig } from '../../config/model';
import { patternParts } from '../../config/pattern-parts';
import { describeUnknown, unknownsIn, unknownsOf, type Unknown } from '../../config/unknowns';
import { filterChain, objectOf, textOf } from '../../config/values';
import type { Load } from './load';

const isForeign = ({ origin }: Component): boolean => origin === 'foreign';

export const fromAnotherLibrary = (role: string, { typeName }: Component): string =>
  `The ${role} ${shortName(typeName)} comes from another library and is not simulated`;

/** The appender itself, and all those that forward to it. */
function chainTo(appender: AppenderConfig, { appenders }: Configuration): AppenderConfig[] {
  const chain = new Set([appender]);
  for (const link of chain)
    for (const other of appenders)
      if (other.state === 'built' && other.refs.some(({ target }) => target === link)) chain.add(other);
  return [...chain];
}

const covers = (parent: string | null, child: string | null): boolean =>
  parent === null || parent === child || child?.startsWith(`${parent}.`) === true;

/** The loggers whose level may decide whether an event of the mix gets to these appenders. */
function loggersBefore(chain: AppenderConfig[], { mix }: Load, { loggers }: Configuration): LoggerConfig[] {
  const senders = loggers.filter(({ refs }) => refs.some(({ target }) => target && chain.includes(target)));
  const sent = mix.filter(({ logger }) => senders.some(({ name }) => covers(name, logger)));
  return loggers.filter(({ name }) => sent.some(({ logger }) => covers(name, logger)));
}

function converterCaveats(layout: Component | undefined, host: Host): string[] {
  const pattern = layout && !isForeign(layout) ? textOf(layout, 'conversionPattern', host) : undefined;
  return patternParts(pattern ?? '', layout, LAYOUT_CONVERTERS, host).flatMap((part) =>
    typeof part === 'string' || part.info
      ? []
      : `The converter %${part.token.name} comes from another library and is not simulated, so the figures leave out its text.`,
  );
}

/** Says what the forecast does in place of an unknown in one of these appenders, or on the way to them. */
function caveatFor(unknown: Unknown, chain: AppenderConfig[]): string[] {
  const { kind, name } = unknown;
  // The forecast gives each start a process id and random text of its own.
  if (kind === 'processId' || kind === 'random') return [];
  if (kind !== 'type' && kind !== 'converter')
    return [`The forecast does not know ${describeUnknown(unknown)}, and may change with its real value.`];
  const isIt = (part: Component | undefined): part is Component => kind === 'type' && part?.typeName === name;
  const forwarder = chain.find(isIt);
  const layout = chain.map((link) => objectOf(link, 'layout')).find(isIt);
  const filter = chain.flatMap(filterChain).find(isIt);
  if (forwarder) return [`${fromAnotherLibrary('appender', forwarder)}, so it is taken to pass every event on.`];
  if (layout)
    return [`${fromAnotherLibrary('layout', layout)}, so the figures count only each message and a line end.`];
  if (filter)
    return [`${fromAnotherLibrary('filter', filter)}, so the figures count every event that it could let through.`];
  return [`The real figures may differ, since ${describeUnknown(unknown)} is not simulated.`];
}

/** What the figures of a file appender rest on that the studio does not know, in sentences. */
export function caveatsOf(appender: AppenderConfig, load: Load, configuration: Configuration, host: Host): string[] {
  const chain = chainTo(appender, configuration);
  const routing = loggersBefore(chain, load, configuration).flatMap(({ levelSettings }) => levelSettings);
  const unknowns = [
    ...chain.flatMap((link) => unknownsIn(link)),
    ...[...routing, ...configuration.settings].flatMap((setting) => unknownsOf(setting)),
  ];
  const converters = converterCaveats(objectOf(appender, 'layout'), host);
  const isNamed = ({ kind, name }: Unknown): boolean =>
    kind === 'converter' && converters.some((caveat) => caveat.includes(`%${name} `));
  const others = unknowns.filter((unknown) => !isNamed(unknown)).flatMap((unknown) => caveatFor(unknown, chain));
  return [...new Set([...converters, ...others])];
}
