import type { Level } from '../../catalog/schema';
import { appendersLeadingTo, idOf, lineage } from '../../config/lookup';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import { filterChain, levelOf, settingsNamed, shortNameOf } from '../../config/values';
import type { Intent } from '../../editing/intent';
import type { EventTrace, Gate } from '../../engine/trace';
import { encloses, type Range, type TextEdit } from '../../xml/range';

export interface Move {
  title: string;
  action: Intent | TextEdit[];
}

/** The rules' `diagnose`. The caller hands it in, because the rules are built on the analyses. */
export type Diagnose = (
  config: LoadedConfig,
) => { code: string; severity: string; range: Range; fixes: { title: string; edits(): TextEdit[] }[] }[];

interface State extends LoadedConfig {
  diagnose: Diagnose;
}

/** The first fix of each error within the appenders, or anywhere when none is given. */
function repairs(state: State, within?: Iterable<AppenderConfig>): Move[] {
  const ranges = within && [...within].map(({ element }) => element.range);
  return state
    .diagnose(state)
    .filter(({ severity, range }) => severity === 'error' && (ranges?.some((one) => encloses(one, range)) ?? true))
    .flatMap(({ fixes: [fix], code }) => (fix ? { title: `${fix.title} (${code}).`, action: fix.edits() } : []));
}

function pastFilter({ configuration, host }: State, owner: AppenderConfig, index: number, level: Level): Move[] {
  const filter = filterChain(owner)[index];
  const place = settingsNamed(owner, 'filter').findIndex(({ component }) => component === filter);
  if (!filter || place < 0) return [];
  const object = { owner: idOf(configuration, owner), path: [{ setting: 'filter', index: place }] };
  const remove: Move = {
    title: `Remove the ${shortNameOf(filter)} from ${owner.name}.`,
    action: { kind: 'removeObject', object },
  };
  if (shortNameOf(filter) !== 'LevelRangeFilter') return [remove];
  const setting = level.value < (levelOf(filter, 'levelMin', host)?.value ?? -Infinity) ? 'levelMin' : 'levelMax';
  return [
    {
      title: `Set ${setting} in the filter of ${owner.name} to ${level.name}.`,
      action: { kind: 'setValue', object, setting, value: level.name },
    },
    remove,
  ];
}

function pastAppender(state: State, owner: AppenderConfig, gate: Gate, level: Level): Move[] {
  const object = { owner: idOf(state.configuration, owner), path: [] };
  const set = (title: string, setting: string, value: string): Move[] => [
    { title, action: { kind: 'setValue', object, setting, value } },
  ];
  if (gate.kind === 'threshold' && !gate.passed)
    return set(`Lower the threshold of ${owner.name} to ${level.name}.`, 'threshold', level.name);
  if (gate.kind === 'filter' && gate.decision === 'deny') return pastFilter(state, owner, gate.index, level);
  if (gate.kind !== 'outcome') return [];
  if (gate.outcome === 'discarded') return set(`Make the buffer of ${owner.name} keep every event.`, 'lossy', 'false');
  return gate.outcome === 'failed' ? repairs(state, [owner]) : [];
}

function ontoRoute(
  { configuration }: State,
  { logger, gates }: EventTrace,
  ways: Set<AppenderConfig>,
  target: string,
): Move[] {
  const onRoute = gates.flatMap((gate) => (gate.kind === 'logger' ? gate : []));
  const cut = onRoute.find(({ additive }) => !additive)?.logger;
  const holders = configuration.loggers.filter(({ refs }) => refs.some((ref) => ref.target && ways.has(ref.target)));
  const isAbove = holders.some(({ name }) => lineage(logger).includes(name));
  const attach = (name: string | null): Move => ({
    title: `Attach ${target} to ${name ?? 'root'}.`,
    action: { kind: 'attach', to: { logger: name }, appender: target },
  });
  const rejoin: Move[] =
    cut && isAbove
      ? [{ title: `Make ${cut} additive.`, action: { kind: 'setAdditivity', logger: cut, additive: true } }]
      : [];
  return [
    attach(logger),
    ...rejoin,
    ...(onRoute[0] && onRoute[0].logger !== logger ? [attach(onRoute[0].logger)] : []),
  ];
}

/** The edits that remove the first thing in an event's way to an appender, the narrowest first. */
export function movesFor(state: State, trace: EventTrace, appender: string): Move[] {
  const { level, logger, gates } = trace;
  const target = state.configuration.appenders.find(({ name }) => name === appender);
  if (!target || !level) return [];
  const setLevel = (name: string | null): Move => ({
    title: `Set the level of ${name ?? 'root'} to ${level.name}.`,
    action: { kind: 'setLevel', logger: name, level: level.name },
  });
  const ways = appendersLeadingTo(state.configuration, target);
  for (const gate of gates) {
    if (gate.kind === 'provider' && !gate.passed) return [];
    if (gate.kind === 'stopped') return repairs(state);
    if (gate.kind === 'repository' && !gate.passed)
      return [
        {
          title: `Lower the repository's threshold to ${level.name}.`,
          action: { kind: 'setRepositoryAttribute', name: 'threshold', value: level.name },
        },
      ];
    if (gate.kind === 'level' && !gate.passed) return [...new Set([logger, gate.owner])].map(setLevel);
    const owner = 'appender' in gate ? [...ways].find(({ name }) => name === gate.appender) : undefined;
    const moves = owner ? pastAppender(state, owner, gate, level) : [];
    if (moves.length > 0) return moves;
  }
  const failed = [...ways].filter((one) => one.state === 'failed');
  return failed.length > 0 ? repairs(state, failed) : ontoRoute(state, trace, ways, appender);
}
