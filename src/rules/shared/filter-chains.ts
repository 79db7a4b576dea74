import type { Host } from '../../config/host';
import type { AppenderConfig, Component } from '../../config/model';
import { filterChain, levelOf } from '../../config/values';
import { possibleDecisionsOf } from '../../engine/filters';
import type { Decision } from '../../engine/trace';
import { oncePerCheck, type RuleContext } from '../framework/context';

export interface FilterChain {
  appender: AppenderConfig;
  filters: Component[];
  /** For each filter, every decision that it can make. The set is empty when no event gets as far as the filter. */
  decisions: Set<Decision>[];
}

function decisionsOf({ reaches, host }: RuleContext, filters: Component[]): Set<Decision>[] {
  let arriving = reaches.levels;
  return filters.map((filter) => {
    const byLevel = arriving.map(possibleDecisionsOf(filter, host));
    arriving = arriving.filter((_, index) => byLevel[index]?.includes('neutral'));
    const decisions = new Set<Decision>();
    for (const ofLevel of byLevel) for (const decision of ofLevel) decisions.add(decision);
    return decisions;
  });
}

/** The filters of each appender, with what they can decide. */
export const filterChainsIn = oncePerCheck((context): readonly FilterChain[] =>
  context.configuration.appenders.map((appender) => {
    const filters = filterChain(appender);
    return { appender, filters, decisions: decisionsOf(context, filters) };
  }),
);

/** Whether a filter's `levelMin` is above its `levelMax`. */
export function isEmptyRange(filter: Component, host: Host): boolean {
  const [low, high] = [levelOf(filter, 'levelMin', host), levelOf(filter, 'levelMax', host)];
  return low !== undefined && high !== undefined && low.value > high.value;
}
