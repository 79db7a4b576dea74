import { attributeRange } from '../../config/elements';
import { settingsNamed, shortNameOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig, filterXml } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { filterChainsIn } from '../shared/filter-chains';

function* check(context: RuleContext): Iterable<Finding> {
  for (const { appender, filters, decisions } of filterChainsIn(context)) {
    const last = filters.at(-1);
    const lastDecisions = decisions.at(-1);
    if (!last?.type || !lastDecisions?.has('neutral') || lastDecisions.has('deny')) continue;
    // A closing filter that fails to load has an error of its own.
    if (settingsNamed(appender, 'filter').at(-1)?.value === undefined) continue;
    const deniesAny = decisions.some((ofFilter) => ofFilter.has('deny'));
    // A last filter that never accepts was not written to pick events out.
    if (!lastDecisions.has('accept') && (deniesAny || shortNameOf(last) === 'LevelRangeFilter')) continue;
    const effect = deniesAny ? 'The last filter changes nothing' : `The filters of ${appender.name} stop nothing`;
    yield {
      message: `${effect}: an event that no filter matches is written all the same. To write only the matches, end the chain with a DenyAllFilter.`,
      range: attributeRange(last.element, 'type'),
      fixes: [
        context.repairs.add('Deny everything else', [appender], {
          name: 'filter',
          type: 'log4net.Filter.DenyAllFilter',
        }),
      ],
    };
  }
}

const MATCH_XML = filterXml('LevelMatchFilter', '<levelToMatch value="ERROR" />');

export const filterChainDeniesNothing = defineRule({
  code: 'filter-chain-denies-nothing',
  topic: 'filters',
  severity: 'warning',
  summary: 'A filter accepts what it matches, and so does the end of the chain with all the rest.',
  explanation:
    'A filter is not a `Where` clause. A match filter accepts the events that it matches and has no opinion on ' +
    'the others, and an event on which no filter has an opinion is written. To keep only the matches, end the ' +
    'chain with a `DenyAllFilter`.',
  examples: {
    faulty: appenderConfig('ConsoleAppender', MATCH_XML),
    sound: appenderConfig('ConsoleAppender', MATCH_XML, filterXml('DenyAllFilter')),
  },
  check,
});
