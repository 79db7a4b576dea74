import { findAppender } from '../../config/lookup';
import type { EventTrace } from '../../engine/trace';
import { appenderDoubts, describeDoubts, failureDoubts, loggerDoubts, type Doubt } from '../routing/doubts';
import type { Run } from '../run/run';
import { followsReload } from './after-reload';
import type { WhyLine } from './explanation';

/** Gives a line for each value on the event's way that the studio does not know. */
export function unknownLines(run: Run, event: EventTrace): WhyLine[] {
  const hostDoubts = event.gates[0]?.kind === 'provider' ? (run.host.provider?.doubts ?? []) : [];
  const ofHost = hostDoubts.map((doubt): WhyLine => ({ mark: 'aside', depth: 0, text: [doubt] }));
  if (followsReload(run, event)) return ofHost;
  const { configuration } = run;
  const lineOf = (doubt: Doubt, appender?: string): WhyLine => ({
    mark: 'aside',
    depth: 0,
    text: [`Not known: ${doubt.subject} rests on ${describeDoubts([doubt])}. Its real value may change this.`],
    place: run.placeOf(doubt.range),
    appender,
  });
  const reached = new Set(event.gates.flatMap((gate) => (gate.kind === 'arrival' ? gate.appender : [])));
  const failed = new Set(
    event.gates.flatMap((gate) => (gate.kind === 'outcome' && gate.outcome === 'failed' ? gate.appender : [])),
  );
  const ofAppenders = [...reached].flatMap((name) => {
    const appender = findAppender(configuration, { appender: name });
    const doubts = appender ? [...appenderDoubts(appender), ...(failed.has(name) ? failureDoubts(appender) : [])] : [];
    return doubts.map((doubt) => lineOf(doubt, name));
  });
  return [...ofHost, ...loggerDoubts(configuration)(event.logger).map((doubt) => lineOf(doubt)), ...ofAppenders];
}
