import { LOG_LEVELS, type Provider, type ProviderRule } from '../config/provider';
import { toUpperInvariant } from '../dotnet/parsing';
import type { ProviderGate } from './gate';
import type { EventSpec } from './scenario';

/** The log4net level that each LogLevel usually arrives as. */
const ARRIVALS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];

/** The length of a category counts as it is written, so a `*` counts too. */
const rankOf = ({ forProvider, category }: ProviderRule): number =>
  (forProvider ? 2 ** 30 : 0) + (category?.length ?? -1);

/** A category is a plain prefix: `Shop` also matches `Shopping`. */
function ruleFor(rules: readonly ProviderRule[], logger: string): ProviderRule | undefined {
  const name = toUpperInvariant(logger);
  let best: ProviderRule | undefined;
  for (const rule of rules) {
    const [prefix = '', suffix = ''] = toUpperInvariant(rule.category ?? '').split('*');
    if (name.startsWith(prefix) && name.endsWith(suffix) && (!best || rankOf(rule) >= rankOf(best))) best = rule;
  }
  return best;
}

/**
 * What Microsoft.Extensions.Logging does with an event, whose level may have its name or log4net's. There is no gate for
 * an event that cannot have come through an `ILogger`: one of a direct logger, or at a level such as NOTICE.
 */
export function providerGate(
  { rules = [], levels, direct }: Provider,
  { logger, level, message, exception }: Pick<EventSpec, 'logger' | 'level' | 'message' | 'exception'>,
): ProviderGate | undefined {
  const name = level.toUpperCase();
  const index = ARRIVALS.findIndex((arrival, at) => name === arrival || name === LOG_LEVELS[at]?.toUpperCase());
  const logLevel = LOG_LEVELS[index];
  if (!logLevel || direct?.includes(logger)) return undefined;
  const rule = ruleFor(rules, logger);
  const isAllowed = index >= LOG_LEVELS.indexOf(rule?.level ?? 'Information');
  const isEmpty = isAllowed && message === '' && !exception;
  const arrivesAs = levels?.[logLevel] ?? ARRIVALS[index] ?? level;
  return { kind: 'provider', passed: isAllowed && !isEmpty, isEmpty, logLevel, rule, arrivesAs };
}

/** The stacks of LogicalThreadContext once the provider has pushed an event's scopes. A plain text goes on `scope`. */
export function stacksOf(scopes: EventSpec['scopes'] = []): [string, string[]][] {
  return scopes
    .flatMap((scope) => Object.entries(typeof scope === 'string' ? { scope } : scope))
    .map(([key, value]) => [key, [value]]);
}
