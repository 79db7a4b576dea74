import { filterChain, rangeOf, settingOf } from '../../config/values';
import { writeValue } from '../../editing/settings';
import type { RuleContext } from '../framework/context';
import { appenderConfig, filterXml } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { isEmptyRange } from '../shared/filter-chains';

function* check({ configuration, host, repairs }: RuleContext): Iterable<Finding> {
  for (const filter of configuration.appenders.flatMap(filterChain)) {
    const [min, max] = [settingOf(filter, 'levelMin'), settingOf(filter, 'levelMax')];
    if (!min || !max || !isEmptyRange(filter, host)) continue;
    const swap = repairs.custom('Swap them', (draft) =>
      [...writeValue(draft, min.element, max.text ?? ''), ...writeValue(draft, max.element, min.text ?? '')].sort(
        (a, b) => a.start - b.start,
      ),
    );
    const message = `levelMin, ${min.resolved}, is above levelMax, ${max.resolved}, so this filter denies every event. Swap them.`;
    // The fix is not safe, since only one of the two may be wrong.
    yield { message, range: rangeOf(min), fixes: [swap] };
  }
}

function rangeConfig(min: string, max: string): string {
  const filter = filterXml('LevelRangeFilter', `<levelMin value="${min}" />`, `<levelMax value="${max}" />`);
  return appenderConfig('ConsoleAppender', filter);
}

export const emptyLevelRange = defineRule({
  code: 'empty-level-range',
  topic: 'filters',
  severity: 'warning',
  summary: '`levelMin` is above `levelMax`, so every event is denied.',
  explanation:
    'Levels rise from `DEBUG` through `INFO`, `WARN` and `ERROR` to `FATAL`. A `LevelRangeFilter` denies every ' +
    'event below `levelMin` or above `levelMax`. When the two are the wrong way round, that is every event, and ' +
    'the appender stays empty.',
  examples: { faulty: rangeConfig('FATAL', 'WARN'), sound: rangeConfig('WARN', 'FATAL') },
  inTransform: 'values',
  check,
});
