import { OFF } from '../../catalog/levels';
import { LimitError } from '../../config/limits';
import { appendersLeadingTo, findAppender, lineage } from '../../config/lookup';
import type { AppenderConfig } from '../../config/model';
import { createProbe } from '../../engine/probe';
import type { EventTrace, Gate } from '../../engine/trace';
import { addTo } from '../../text/grouping';
import { named, phrase, type Phrase } from '../../text/phrase';
import type { Run } from '../run/run';
import { followsReload } from './after-reload';
import type { WhyLine } from './explanation';
import type { GateOf } from './sentence';

const MAX_OWNERS = 3;

const BLOCKERS: Partial<Record<Gate['kind'], string>> = {
  provider: 'Microsoft.Extensions.Logging',
  repository: 'the repository’s threshold',
  level: 'the logger’s level',
};

/** The loggers that the event went through, or that it would have if no level had stopped it. */
function wayUp(run: Run, event: EventTrace): GateOf<'logger'>[] {
  const taken = event.gates.filter((gate) => gate.kind === 'logger');
  if (taken.length > 0) return taken;
  try {
    const gates = createProbe(run.configuration, run.host).fire(event.logger, OFF, 'worst');
    return gates.filter((gate) => gate.kind === 'logger');
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
}

function someOf(names: readonly (string | null)[]): string {
  const more = names.length > MAX_OWNERS ? ` and ${names.length - MAX_OWNERS} more` : '';
  const shown = names.slice(0, MAX_OWNERS).map((name) => name ?? 'root');
  return shown.join(', ') + more;
}

/** What is worked out once for an event, and used for every appender that it did not reach. */
interface Circumstances {
  way: GateOf<'logger'>[];
  isAfterReload: boolean;
  /** The declared loggers that have each appender, with their place in the file. */
  attaching: Map<string, { name: string | null; place: number }[]>;
}

function absence(
  { configuration }: Run,
  event: EventTrace,
  circumstances: Circumstances,
  appender: AppenderConfig,
): Phrase {
  const { way, isAfterReload, attaching } = circumstances;
  const who = named(appender.name);
  if (appender.state === 'failed') return phrase`${who} could not be loaded.`;
  const blocker = BLOCKERS[event.gates.at(-1)?.kind ?? 'stopped'];
  if (isAfterReload) {
    return blocker
      ? phrase`${who} never sees it: ${blocker} stopped it first.`
      : phrase`${who} is not on this route, as the config stands after the reload.`;
  }
  const ways = [...appendersLeadingTo(configuration, appender)].map(({ name }) => name);
  for (const forwarder of ways.slice(1)) {
    const last = event.gates.findLast((gate) => 'appender' in gate && gate.appender === forwarder);
    if (!last) continue;
    const passedOn = last.kind === 'outcome' && ['forwarded', 'written', 'not-simulated'].includes(last.outcome);
    const reason = passedOn ? 'does not forward to it' : 'dropped it on the way';
    return phrase`${who} never sees it: ${named(forwarder)} ${reason}.`;
  }
  const holding = ways.flatMap((name) => attaching.get(name) ?? []).sort((a, b) => a.place - b.place);
  const holders = [...new Set(holding.map(({ name }) => name))];
  if (holders.length === 0) return phrase`${who} is not attached to any logger.`;
  if (blocker && way.some(({ logger }) => holders.includes(logger))) {
    return phrase`${who} never sees it: ${blocker} stopped it first.`;
  }
  const cut = way.find(({ logger, additive }) => !additive && logger !== null);
  const above = holders.filter((name) => lineage(event.logger).includes(name));
  if (cut && above.length > 0) {
    return phrase`${who} is not on this route: it belongs to ${someOf(above)}, and ${named(cut.logger)} is not additive.`;
  }
  return phrase`${who} is not on this route: it belongs to ${someOf(holders)}.`;
}

/** Gives a line for each appender that the event never reached, with the reason. */
export function absenceLines(run: Run, event: EventTrace): WhyLine[] {
  if (event.gates.some(({ kind }) => kind === 'stopped')) return [];
  const { configuration } = run;
  const reached = new Set(event.gates.flatMap((gate) => (gate.kind === 'arrival' ? [gate.appender] : [])));
  const attaching: Circumstances['attaching'] = new Map();
  configuration.loggers.forEach(({ name }, place) => {
    for (const appender of run.simulation.loggerState(name).appenders) addTo(attaching, appender, { name, place });
  });
  const circumstances = { way: wayUp(run, event), isAfterReload: followsReload(run, event), attaching };
  return configuration.appenders
    .filter((one) => !reached.has(one.name) && findAppender(configuration, { appender: one.name }) === one)
    .map((one) => ({
      mark: 'aside',
      depth: 0,
      text: absence(run, event, circumstances, one),
      place: run.placeOf(one.element.startTag),
      appender: one.name,
      isMissed: true,
    }));
}
