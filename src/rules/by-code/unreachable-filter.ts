import { attributeRange } from '../../config/elements';
import type { AppenderConfig, Component } from '../../config/model';
import { settingsNamed, shortNameOf } from '../../config/values';
import { reorderElements } from '../../xml/splice-elements';
import type { RuleContext } from '../framework/context';
import { appenderConfig, filterXml } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { filterChainsIn } from '../shared/filter-chains';

/** Describes the filters from `index` on, which no event gets to. A closing DenyAllFilter is a harmless habit. */
function describeUnreachable(
  { repairs, lineOf }: RuleContext,
  appender: AppenderConfig,
  chain: Component[],
  index: number,
): Finding | undefined {
  const decider = chain[index - 1];
  const unreachable = chain.slice(index).filter((filter) => shortNameOf(filter) !== 'DenyAllFilter');
  const [first] = unreachable;
  if (!decider || !first) return undefined;
  const places = [decider, ...unreachable].map(({ element }) => element);
  const order = [...unreachable, decider].map(({ element }) => element);
  const movable = unreachable.every(
    (filter) => shortNameOf(filter) !== 'LevelRangeFilter' && filter.element.parent === appender.element,
  );
  const isRange = shortNameOf(decider) === 'LevelRangeFilter';
  const path = [
    { setting: 'filter', index: settingsNamed(appender, 'filter').findIndex(({ component }) => component === decider) },
  ];
  const passOn = repairs.intents('Let events in the range go on to the next filter', {
    kind: 'setValue',
    object: { ...repairs.pathOf(appender), path },
    setting: 'acceptOnMatch',
    value: 'false',
  });
  const how = isRange ? 'accepts what is in its range and denies the rest' : 'decides every event that is left';
  return {
    message: `This filter is never asked: the ${shortNameOf(decider)} on line ${lineOf(decider.element.range)} ${how}. ${movable ? 'Put this one first.' : 'Keep only one range, or set acceptOnMatch to false in the first.'}`,
    range: attributeRange(first.element, 'type'),
    fixes: [
      movable &&
        repairs.custom(`Move it above the ${shortNameOf(decider)}`, (draft) => reorderElements(draft, places, order)),
      isRange && unreachable.length === 1 && shortNameOf(chain[index]) !== 'DenyAllFilter' && passOn,
      repairs.remove(unreachable.length > 1 ? 'Remove the filters that are never asked' : 'Remove it', ...unreachable),
    ],
  };
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const { appender, filters, decisions } of filterChainsIn(context)) {
    const firstUnreachable = decisions.findIndex(({ size }) => size === 0);
    const finding = describeUnreachable(context, appender, filters, firstUnreachable);
    if (finding) yield finding;
  }
}

const RANGE_XML = filterXml('LevelRangeFilter', '<levelMin value="WARN" />');
const EXCLUSION_XML = filterXml(
  'LoggerMatchFilter',
  '<loggerToMatch value="Shop.Health" />',
  '<acceptOnMatch value="false" />',
);

export const unreachableFilter = defineRule({
  code: 'unreachable-filter',
  topic: 'filters',
  severity: 'warning',
  summary: 'An earlier filter decides every event.',
  explanation:
    "log4net asks an appender's filters in order, and stops at the first that accepts or denies the event. A " +
    '`LevelRangeFilter` does one or the other for every event, unless its `acceptOnMatch` is false. Filters after ' +
    'it are never asked, so put exclusions first.',
  examples: {
    faulty: appenderConfig('ConsoleAppender', RANGE_XML, EXCLUSION_XML),
    sound: appenderConfig('ConsoleAppender', EXCLUSION_XML, RANGE_XML),
  },
  check,
});
