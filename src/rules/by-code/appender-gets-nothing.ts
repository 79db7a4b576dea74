import { OFF } from '../../catalog/levels';
import type { AppenderConfig } from '../../config/model';
import { filterChain, levelOf, settingOf } from '../../config/values';
import type { Gate } from '../../engine/trace';
import { addTo } from '../../text/grouping';
import type { RuleContext } from '../framework/context';
import { appenderConfig, filterXml } from '../framework/example-configs';
import { nameRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { isEmptyRange } from '../shared/filter-chains';

function switchedOff({ configuration }: RuleContext, appender: AppenderConfig): Finding {
  const what =
    configuration.threshold?.value === OFF.value ? 'the threshold of <log4net>' : 'every logger that leads to it';
  return {
    severity: 'hint',
    message: `${appender.name} never gets an event: ${what} is OFF. Lower that, unless it is meant.`,
    range: nameRangeOf(appender),
  };
}

function stoppedByThreshold({ host, repairs }: RuleContext, appender: AppenderConfig): Finding {
  const threshold = settingOf(appender, 'threshold');
  const level = levelOf(appender, 'threshold', host);
  return {
    severity: level?.value === OFF.value ? 'hint' : 'warning',
    message: `${appender.name} never gets an event: its threshold, ${level?.name}, is above every level that arrives. Lower it, unless that is meant.`,
    range: threshold?.nameRange ?? nameRangeOf(appender),
    fixes: [threshold && repairs.remove('Remove the threshold', threshold)],
  };
}

/** Says why nothing gets through. `stops` are the thresholds and filters that turned events away. */
function describeCause(context: RuleContext, appender: AppenderConfig, stops: Gate[]): Finding | undefined {
  if (stops.length === 0) return switchedOff(context, appender);
  const chain = filterChain(appender);
  const deniers = stops.flatMap((gate) => (gate.kind === 'filter' ? (chain[gate.index] ?? []) : []));
  const [filter] = deniers;
  if (!filter) return stoppedByThreshold(context, appender);
  // An empty range has a warning of its own.
  if (deniers.some((one) => isEmptyRange(one, context.host))) return undefined;
  const gates = settingOf(appender, 'threshold') ? 'its loggers and its threshold' : 'its loggers';
  const own = chain.filter(({ element }) => element.parent === appender.element);
  return {
    message: `${appender.name} never gets an event: its filters deny all that ${gates} let through. Widen the filters, or lower the level of a logger.`,
    range: filter.element.nameRange,
    fixes: [context.repairs.remove('Remove its filters', ...own)],
  };
}

function* check(context: RuleContext): Iterable<Finding> {
  const { reaches, configuration } = context;
  const reached = new Set<string>();
  const stops = new Map<string, Gate[]>();
  for (const way of new Set(reaches.names.map(reaches.wayOf))) {
    for (const level of reaches.levels) {
      if (way.appenders.every((name) => reached.has(name))) break;
      for (const gate of reaches.of(way.logger, level).gates) {
        if (gate.kind === 'outcome') reached.add(gate.appender);
        const stopped =
          (gate.kind === 'threshold' && !gate.passed) || (gate.kind === 'filter' && gate.decision === 'deny');
        if (stopped) addTo(stops, gate.appender, gate);
      }
    }
  }
  const attached = new Set(configuration.loggers.flatMap(({ refs }) => refs.map(({ target }) => target)));
  const hasRepeatedLogger = new Set(configuration.loggers.map(({ name }) => name)).size < configuration.loggers.length;
  for (const appender of configuration.appenders) {
    if (appender.state !== 'built' || reached.has(appender.name) || configuration.abort) continue;
    // When no event even arrives, the forwarder before it or the repeated logger is reported instead.
    if (!stops.has(appender.name) && (!attached.has(appender) || hasRepeatedLogger)) continue;
    const finding = describeCause(context, appender, stops.get(appender.name) ?? []);
    if (finding) yield finding;
  }
}

function onlyLevel(level: string): string {
  const filter = filterXml('LevelRangeFilter', `<levelMin value="${level}" />`, `<levelMax value="${level}" />`);
  return appenderConfig('ConsoleAppender', filter);
}

export const appenderGetsNothing = defineRule({
  code: 'appender-gets-nothing',
  topic: 'routing',
  severity: 'warning',
  summary: 'No level of any logger gets through to the appender.',
  explanation:
    "An event must pass its logger's level, then the appender's threshold, and then the appender's filters. Each " +
    'can only narrow what the one before lets through, so a filter for `DEBUG` gets nothing from a logger at ' +
    '`INFO`. It is only a hint when a level of `OFF` shows that this is meant.',
  examples: { faulty: onlyLevel('DEBUG'), sound: onlyLevel('INFO') },
  check,
});
