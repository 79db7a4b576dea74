import { hasTrait } from '../../catalog/catalog';
import { appendersLeadingTo } from '../../config/lookup';
import type { AppenderConfig, AppenderRef, LoadedConfig } from '../../config/model';
import { listOf } from '../../text/phrase';
import { pairNamesOf, type Change, type Pair } from './change';
import { bufferOf } from './config-routing';
import { opensFile, writersByDestination } from './destinations';

const targetsOf = (refs: readonly AppenderRef[]): AppenderConfig[] => [
  ...new Set(refs.flatMap(({ target, followed }) => (followed && target ? target : []))),
];

/** The appenders in the order in which log4net builds them: at their first reference, and a forwarder last. */
function buildOrderOf({ configuration }: LoadedConfig): AppenderConfig[] {
  const built = new Set<AppenderConfig>();
  function build(appender: AppenderConfig): void {
    if (built.has(appender)) return;
    targetsOf(appender.refs).forEach(build);
    built.add(appender);
  }
  targetsOf(configuration.loggers.flatMap(({ refs }) => refs)).forEach(build);
  return [...built];
}

/** Compares the order in which appenders open a file that they share. The first may lock the others out. */
export function openingOrderChanges(before: LoadedConfig, after: LoadedConfig, pairs: readonly Pair[]): Change[] {
  const names = pairNamesOf(pairs);
  const orders = [before, after].map((config) => buildOrderOf(config).flatMap((appender) => names.get(appender) ?? []));
  return writersByDestination(after).flatMap((group) => {
    const sharing = new Set(group.filter((appender) => opensFile(appender, after.host)).map(({ name }) => name));
    const [old = [], now = []] = orders.map((order) => order.filter((name) => sharing.has(name)));
    if (old.length !== now.length || old.join() === now.join()) return [];
    const text = `Appenders open the file that they share in the order ${now.join(', ')}, in place of ${old.join(', ')}. The first may lock the others out.`;
    return { kind: 'file', appender: now[0], text };
  });
}

const onTheWayTo = ({ configuration }: LoadedConfig, group: readonly AppenderConfig[]): Set<AppenderConfig> =>
  new Set(
    group
      .flatMap((writer) => [...appendersLeadingTo(configuration, writer)])
      .filter(({ state }) => state === 'built' || state === 'failed'),
  );

/**
 * Whether it matters when these appenders are started and closed. Closing a forwarder closes its targets, so a buffer
 * that is closed later loses its events. A file is emptied, locked and given its footer at these moments.
 */
function dependsOnOrder(config: LoadedConfig, group: readonly AppenderConfig[]): boolean {
  const { configuration, host } = config;
  const involved = onTheWayTo(config, group);
  const leadsThere = (refs: readonly AppenderRef[]): AppenderConfig[] =>
    targetsOf(refs).filter((target) => involved.has(target));
  const isFile = group.some((appender) => opensFile(appender, host));
  const holds = [...involved].some(
    (one) => bufferOf(one, host) !== undefined || (one.origin === 'foreign' && one.refs.length > 0),
  );
  if (!isFile && !holds) return false;
  const users = configuration.loggers.filter(({ refs }) => leadsThere(refs).length > 0);
  const isIrregular =
    configuration.abort !== undefined ||
    [...involved].some(({ state }) => state === 'failed') ||
    [...users, ...involved].some(({ refs }) => refs.some(({ inline }) => inline)) ||
    users.some((user) => configuration.loggers.some((other) => other !== user && other.name === user.name));
  const entrances = new Set(users.flatMap(({ refs }) => leadsThere(refs)));
  const branches = entrances.size > 1 || [...involved].some(({ refs }) => leadsThere(refs).length > 1);
  return isIrregular || group.length > 1 || (holds && branches);
}

/** The references that lead to these appenders, in the order in which log4net follows them. */
function wiringOf(
  config: LoadedConfig,
  group: readonly AppenderConfig[],
  names: ReadonlyMap<AppenderConfig | undefined, string>,
): string {
  const { loggers } = config.configuration;
  const involved = onTheWayTo(config, group);
  const seen = new Map<AppenderConfig, number>();
  function follow(refs: readonly AppenderRef[]): unknown[] {
    return targetsOf(refs)
      .filter((target) => involved.has(target))
      .map((target) => {
        if (seen.has(target)) return seen.get(target);
        seen.set(target, seen.size);
        const isInline = refs.some((ref) => ref.target === target && ref.inline);
        const buffer = hasTrait(target.type, 'forwards') && bufferOf(target, config.host);
        return [names.get(target), target.state, isInline, buffer, follow(target.refs)];
      });
  }
  const wiring = loggers.map(({ name, refs }) => ({ name, targets: follow(refs) }));
  const users = new Set(wiring.filter(({ targets }) => targets.length > 0).map(({ name }) => name));
  return JSON.stringify(wiring.filter(({ name }) => users.has(name)));
}

/** Where the order of starting and closing matters, the references must be the same and in the same order. */
export function closingOrderChanges(before: LoadedConfig, after: LoadedConfig, pairs: readonly Pair[]): Change[] {
  const names = pairNamesOf(pairs);
  return writersByDestination(after).flatMap((group) => {
    const common = pairs.filter((pair) => pair.before && pair.after && group.includes(pair.after));
    const old = common.flatMap((pair) => pair.before ?? []);
    const now = common.flatMap((pair) => pair.after ?? []);
    if (!dependsOnOrder(before, old) && !dependsOnOrder(after, now)) return [];
    if (wiringOf(before, old, names) === wiringOf(after, now, names)) return [];
    const who = listOf(common.map(({ name }) => name));
    const text = `The appenders on the way to ${who} are started or closed in another order, which may change what is written at a start, a reload or a shutdown.`;
    return { kind: 'undecided', appender: common[0]?.name, text };
  });
}
