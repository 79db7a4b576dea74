import { ALL, COMMON_LEVELS, OFF } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import type { Host } from '../config/host';
import type { AppenderConfig, Component, Configuration } from '../config/model';
import { filterChain, levelOf, settingsNamed, shortNameOf, textOf } from '../config/values';
import { possibleDecisions } from '../engine/filters';
import { listOf } from '../text/phrase';

/** What a filter looks for beside the level. */
interface Condition {
  looksAt: 'logger' | 'message' | 'property';
  /** The words that follow "only" or "not". They are absent when every event matches. */
  words?: string;
}

const UNKNOWN_FILTER = 'depends on a custom filter';

/** Gives undefined for a filter that lacks a setting, and so matches no event. */
function conditionOf(filter: Component, host: Host): Condition | undefined {
  const kind = shortNameOf(filter);
  if (kind === 'LoggerMatchFilter') {
    const prefix = textOf(filter, 'loggerToMatch', host);
    return prefix ? { looksAt: 'logger', words: `from ${prefix}*` } : undefined;
  }
  const regex = textOf(filter, 'regexToMatch', host);
  const text = textOf(filter, 'stringToMatch', host);
  if (regex === undefined && text === undefined) return undefined;
  const sought = regex === undefined ? text && `“${text}”` : `/${regex}/`;
  if (kind === 'StringMatchFilter') return { looksAt: 'message', words: sought ? `with ${sought}` : undefined };
  const key = textOf(filter, 'key', host);
  return key === undefined
    ? undefined
    : { looksAt: 'property', words: sought ? `with ${sought} in ${key}` : undefined };
}

function dependsOn(conditions: Condition[]): string {
  return `depends on the ${listOf([...new Set(conditions.map(({ looksAt }) => looksAt))])}`;
}

function clauseOf(word: 'only' | 'not', conditions: Condition[]): string {
  if (conditions.length <= 2) return `${word} ${conditions.map(({ words }) => words).join(' or ')}`;
  if (conditions.every(({ looksAt }) => looksAt === 'logger')) return `${word} from ${conditions.length} loggers`;
  const areTexts = conditions.every(({ looksAt }) => looksAt === 'message');
  return areTexts ? `${word} with one of ${conditions.length} texts` : dependsOn(conditions);
}

/** Says which events of a level pass the filters: all (an empty text), none (undefined), or those that it describes. */
function passing(filters: Component[], level: Level, host: Host): string | undefined {
  const asked: (Condition & { accepts: boolean })[] = [];
  let acceptsRest = true;
  for (const filter of filters) {
    if (!filter.type) return UNKNOWN_FILTER;
    const [decision, otherwise] = possibleDecisions(filter, level, host);
    const condition = otherwise && conditionOf(filter, host);
    if (decision === 'neutral' || (otherwise && !condition)) continue;
    if (!condition?.words) {
      acceptsRest = decision === 'accept';
      break;
    }
    asked.push({ ...condition, accepts: decision === 'accept' });
  }
  // A filter at the end that answers as the rest is answered changes nothing.
  const deciding = asked.slice(0, asked.findLastIndex(({ accepts }) => accepts !== acceptsRest) + 1);
  if (deciding.length === 0) return acceptsRest ? '' : undefined;
  if (deciding.some(({ accepts }) => accepts === acceptsRest)) return dependsOn(deciding);
  return clauseOf(acceptsRest ? 'not' : 'only', deciding);
}

const isCommon = ({ name }: Level): boolean => COMMON_LEVELS.includes(name);

/** One level for each value, in rising order. Of those with one value, a common one is preferred, then the last. */
function scaleOf({ levels }: Configuration): Level[] {
  const all = [...levels.values()].filter(({ value }) => value > ALL.value && value < OFF.value);
  const byValue = new Map([...all, ...all.filter(isCommon)].map((level) => [level.value, level]));
  return [...byValue.values()].sort((a, b) => a.value - b.value);
}

/** Puts some levels of the scale into words. It gives an empty text for all of them. */
function levelWords(taken: Level[], scale: Level[]): string {
  const [first = ALL, last = OFF] = [taken[0], taken.at(-1)];
  const names = (levels: Level[]): string[] => levels.map(({ name }) => name);
  const gaps = scale.filter((level) => level.value > first.value && level.value < last.value && !taken.includes(level));
  const [isFromBottom, isToTop] = [first === scale[0], last === scale.at(-1)];
  const isOpen = gaps.length === 0 && (isFromBottom || isToTop);
  const isFew = taken.length <= 2 || taken.length <= gaps.length || taken.every(isCommon);
  if (isFew && !isOpen) return `${listOf(names(taken))} only`;
  if (isFromBottom && isToTop) return gaps.length > 0 ? `all but ${listOf(names(gaps))}` : '';
  const from = isFromBottom ? 'up' : first.name;
  const span = isToTop ? `${from} and above` : `${from} to ${last.name}`;
  return gaps.length > 0 ? `${span}, but not ${listOf(names(gaps), 'or')}` : span;
}

/** Names the variables and tokens without a value that the threshold and the filters read. */
function unsetNames(appender: AppenderConfig): string[] {
  const ofFilters = settingsNamed(appender, 'filter').flatMap(({ component }) => component?.settings ?? []);
  const lookups = [...settingsNamed(appender, 'threshold'), ...ofFilters].flatMap((setting) => setting.lookups);
  return [...new Set(lookups.filter(({ found }) => !found).map(({ name }) => name))];
}

/**
 * Says in a few words which events get past an appender's threshold and filters, such as "ERROR only". Gives undefined
 * when all do.
 */
export function intakeOf(appender: AppenderConfig, configuration: Configuration, host: Host): string | undefined {
  const unset = unsetNames(appender);
  if (unset.length > 0) return `depends on ${listOf(unset)}`;
  const threshold = levelOf(appender, 'threshold', host) ?? ALL;
  const filters = filterChain(appender);
  if (threshold.value === ALL.value && filters.length === 0) return undefined;

  const scale = scaleOf(configuration);
  const clauses = new Map<Level, string>();
  for (const level of scale) {
    const clause = level.value < threshold.value ? undefined : passing(filters, level, host);
    if (clause !== undefined) clauses.set(level, clause);
  }
  if (clauses.size === 0) return 'takes nothing';
  const levels = levelWords([...clauses.keys()], scale);
  const [clause, ...others] = new Set(clauses.values());
  if (others.length === 0) return [levels, clause].filter(Boolean).join(', ') || undefined;
  const conditions = filters.flatMap((filter) => (filter.type && conditionOf(filter, host)) ?? []);
  const rest = filters.every(({ type }) => type) ? `${dependsOn(conditions)} at some levels` : UNKNOWN_FILTER;
  return [levels, rest].filter(Boolean).join(', ');
}
