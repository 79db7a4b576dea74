import { OFF } from '../catalog/levels';
import type { AppenderConfig } from '../config/model';
import { filterChain, levelOf, settingOf } from '../config/values';
import type { Gate } from '../engine/trace';
import { addTo } from '../text/grouping';
import type { Finding } from './diagnostic';
import { isEmptyRange } from './filters';
import { nameRangeOf, type Scope } from './scope';

function switchedOff({ configuration }: Scope, appender: AppenderConfig): Finding {
  const what =
    configuration.threshold?.value === OFF.value ? 'the threshold of <log4net>' : 'every logger that leads to it';
  return {
    code: 'appender-gets-nothing',
    severity: 'hint',
    message: `${appender.name} never gets an event: ${what} is OFF. Lower that, unless it is meant.`,
    range: nameRangeOf(appender),
  };
}

function stoppedByThreshold({ host, repairs }: Scope, appender: AppenderConfig): Finding {
  const threshold = settingOf(appender, 'threshold');
  const level = levelOf(appender, 'threshold', host);
  return {
    code: 'appender-gets-nothing',
    severity: level?.value === OFF.value ? 'hint' : 'warning',
    message: `${appender.name} never gets an event: its threshold, ${level?.name}, is above every level that arrives. Lower it, unless that is meant.`,
    range: threshold?.nameRange ?? nameRangeOf(appender),
    fixes: [threshold && repairs.remove('Remove the threshold', threshold)],
  };
}

function starved(scope: Scope, appender: AppenderConfig, stops: Gate[]): Finding | undefined {
  if (stops.length === 0) return switchedOff(scope, appender);
  const chain = filterChain(appender);
  const deniers = stops.flatMap((gate) => (gate.kind === 'filter' ? (chain[gate.index] ?? []) : []));
  const [filter] = deniers;
  if (!filter) return stoppedByThreshold(scope, appender);
  if (deniers.some((one) => isEmptyRange(one, scope.host))) return undefined;
  const gates = settingOf(appender, 'threshold') ? 'its loggers and its threshold' : 'its loggers';
  const own = chain.filter(({ element }) => element.parent === appender.element);
  return {
    code: 'appender-gets-nothing',
    message: `${appender.name} never gets an event: its filters deny all that ${gates} let through. Widen the filters, or lower the level of a logger.`,
    range: filter.element.nameRange,
    fixes: [scope.repairs.remove('Remove its filters', ...own)],
  };
}

export function* starvedAppenders(scope: Scope): Iterable<Finding> {
  const { reaches, configuration } = scope;
  const fed = new Set<string>();
  const stops = new Map<string, Gate[]>();
  for (const name of reaches.names) {
    for (const level of reaches.levels) {
      for (const gate of reaches.of(name, level).gates) {
        if (gate.kind === 'outcome') fed.add(gate.appender);
        const stopped =
          (gate.kind === 'threshold' && !gate.passed) || (gate.kind === 'filter' && gate.decision === 'deny');
        if (stopped) addTo(stops, gate.appender, gate);
      }
    }
  }
  const attached = new Set(configuration.loggers.flatMap(({ refs }) => refs.map(({ target }) => target)));
  const redeclares = new Set(configuration.loggers.map(({ name }) => name)).size < configuration.loggers.length;
  for (const appender of configuration.appenders) {
    if (appender.state !== 'built' || fed.has(appender.name) || configuration.abort) continue;
    // One that nothing arrives at behind a forwarder is explained by that forwarder.
    if (!stops.has(appender.name) && (!attached.has(appender) || redeclares)) continue;
    const finding = starved(scope, appender, stops.get(appender.name) ?? []);
    if (finding) yield finding;
  }
}
