import { attributeRange } from '../config/elements';
import type { Host } from '../config/host';
import type { AppenderConfig, Component } from '../config/model';
import { filterChain, levelOf, rangeOf, settingOf, settingsNamed, shortNameOf } from '../config/values';
import { writeValue } from '../editing/settings';
import { possibleDecisions } from '../engine/filters';
import type { Decision } from '../engine/trace';
import { reorderElements } from '../xml/splice-elements';
import type { Finding } from './diagnostic';
import { safe } from './repairs';
import type { Scope } from './scope';

/** For each filter, every answer that it gives to the events that get as far as it. */
function answersIn(chain: Component[], { reaches, host }: Scope): Set<Decision>[] {
  let arriving = reaches.levels;
  return chain.map((filter) => {
    const answers = arriving.map((level) => possibleDecisions(filter, level, host));
    arriving = arriving.filter((_, index) => answers[index]?.includes('neutral'));
    return new Set(answers.flat());
  });
}

function unreachable(
  { repairs, lineOf }: Scope,
  appender: AppenderConfig,
  chain: Component[],
  index: number,
): Finding | undefined {
  const decider = chain[index - 1];
  const idle = chain.slice(index).filter((filter) => shortNameOf(filter) !== 'DenyAllFilter');
  const [first] = idle;
  if (!decider || !first) return undefined;
  const places = [decider, ...idle].map(({ element }) => element);
  const order = [...idle, decider].map(({ element }) => element);
  const movable = idle.every(
    (filter) => shortNameOf(filter) !== 'LevelRangeFilter' && filter.element.parent === appender.element,
  );
  const isRange = shortNameOf(decider) === 'LevelRangeFilter';
  const path = [
    { setting: 'filter', index: settingsNamed(appender, 'filter').findIndex(({ component }) => component === decider) },
  ];
  const letOn = repairs.intents('Let events in the range go on to the next filter', {
    kind: 'setValue',
    object: { ...repairs.pathOf(appender), path },
    setting: 'acceptOnMatch',
    value: 'false',
  });
  const how = isRange ? 'accepts what is in its range and denies the rest' : 'decides every event that is left';
  return {
    code: 'unreachable-filter',
    message: `This filter is never asked: the ${shortNameOf(decider)} on line ${lineOf(decider.element.range)} ${how}. ${movable ? 'Put this one first.' : 'Keep only one range, or set acceptOnMatch to false in the first.'}`,
    range: attributeRange(first.element, 'type'),
    fixes: [
      movable &&
        repairs.custom(`Move it above the ${shortNameOf(decider)}`, (draft) => reorderElements(draft, places, order)),
      isRange && idle.length === 1 && shortNameOf(chain[index]) !== 'DenyAllFilter' && letOn,
      repairs.remove(idle.length > 1 ? 'Remove the filters that are never asked' : 'Remove it', ...idle),
    ],
  };
}

export function* filterChains(scope: Scope): Iterable<Finding> {
  for (const appender of scope.configuration.appenders) {
    const chain = filterChain(appender);
    const answers = answersIn(chain, scope);
    const firstIdle = answers.findIndex(({ size }) => size === 0);
    const finding = unreachable(scope, appender, chain, firstIdle);
    if (finding) yield finding;

    const last = chain.at(-1);
    const ending = answers.at(-1);
    const closesBadly = settingsNamed(appender, 'filter').at(-1)?.value === undefined;
    if (!last?.type || closesBadly || !ending?.has('neutral') || ending.has('deny')) continue;
    const deniesAny = answers.some((answer) => answer.has('deny'));
    if (!ending.has('accept') && (deniesAny || shortNameOf(last) === 'LevelRangeFilter')) continue;
    const effect = deniesAny ? 'The last filter changes nothing' : `The filters of ${appender.name} stop nothing`;
    yield {
      code: 'filter-chain-denies-nothing',
      message: `${effect}: an event that no filter matches is written all the same. To write only the matches, end the chain with a DenyAllFilter.`,
      range: attributeRange(last.element, 'type'),
      fixes: [
        scope.repairs.add('Deny everything else', [appender], { name: 'filter', type: 'log4net.Filter.DenyAllFilter' }),
      ],
    };
  }
}

export function isEmptyRange(filter: Component, host: Host): boolean {
  const [low, high] = [levelOf(filter, 'levelMin', host), levelOf(filter, 'levelMax', host)];
  return low !== undefined && high !== undefined && low.value > high.value;
}

export function* wildcardFilters({ settings, repairs }: Scope): Iterable<Finding> {
  for (const { setting } of settings) {
    const text = setting.text ?? '';
    if (setting.info?.name !== 'loggerToMatch' || !text.includes('*')) continue;
    const prefix = text.slice(0, text.indexOf('*')).replace(/\.$/, '');
    yield {
      code: 'wildcard-logger-name',
      message: `log4net has no wildcards, so this filter matches only names that really start with ${text}. Write the start of the name alone${prefix && `: ${prefix}`}.`,
      range: rangeOf(setting),
      fixes: [prefix !== '' && repairs.value(`Match ${prefix}`, setting, prefix)],
    };
  }
}

export function* emptyRanges({ configuration, host, repairs }: Scope): Iterable<Finding> {
  for (const filter of configuration.appenders.flatMap(filterChain)) {
    const [min, max] = [settingOf(filter, 'levelMin'), settingOf(filter, 'levelMax')];
    if (!min || !max || !isEmptyRange(filter, host)) continue;
    const swap = repairs.custom('Swap them', (draft) =>
      [...writeValue(draft, min.element, max.text ?? ''), ...writeValue(draft, max.element, min.text ?? '')].sort(
        (a, b) => a.start - b.start,
      ),
    );
    const message = `levelMin, ${min.resolved}, is above levelMax, ${max.resolved}, so this filter denies every event. Swap them.`;
    yield { code: 'empty-level-range', message, range: rangeOf(min), fixes: [safe(swap)] };
  }
}
