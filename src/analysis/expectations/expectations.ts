import type { Expectation, Scenario } from '../../engine/scenario';
import type { EventTrace, Simulation } from '../../engine/trace';
import { addTo } from '../../text/grouping';
import { describeTimes } from '../../text/phrase';
import { isTaken } from '../routing/deliveries';

/** One expectation of one step. With `repeat`, it must hold for every event. */
export interface ExpectationResult {
  step: number;
  /** The expectation's place among the step's expectations. */
  index: number;
  appender: string;
  passed: boolean;
  /** The first event that fails it, or else the step's first; absent when the step fires none. */
  event?: number;
  /** What was expected and, for a failure, what happened. */
  message: string;
}

const unifiedLines = (text: string): string => text.replaceAll('\r\n', '\n');

/** How often the appender took the event by the end of the run. Text that a crash lost does not count. */
export function timesTaken({ gates }: EventTrace, appender: string): number {
  const outcomes = gates.flatMap((gate) => (gate.kind === 'outcome' && gate.appender === appender ? gate.outcome : []));
  const taken = outcomes.filter(isTaken);
  return taken.length - (outcomes.includes('held') ? 0 : outcomes.filter((outcome) => outcome === 'lost').length);
}

/** What each appender printed for each event. A mail counts for every event in it, and a row by its values. */
export function printedBy({ outputs }: Simulation): (event: number, appender: string) => string | undefined {
  const known = new Map<string, Map<number, string>>();
  return (event, appender) => {
    let texts = known.get(appender);
    if (!texts) {
      texts = new Map();
      known.set(appender, texts);
      const { entries = [], medium } = outputs.find(({ name }) => name === appender) ?? {};
      for (const { events, text, fields } of entries) {
        const printed = medium === 'rows' && fields?.length ? fields.map(([, value]) => value).join('\n') : text;
        for (const id of events) texts.set(id, (texts.get(id) ?? '') + unifiedLines(printed));
      }
    }
    return texts.get(event);
  };
}

function describeExpectation({ appender, times, text }: Expectation): string {
  if (times === 0) return `never reaches ${appender}`;
  const reaches = `reaches ${appender}${times === undefined ? '' : ` ${describeTimes(times)}`}`;
  return text === undefined ? reaches : `${reaches} and prints ${JSON.stringify(text)}`;
}

export const hasExpectations = ({ steps }: Scenario): boolean =>
  steps.some((step) => 'log' in step && step.expect?.length);

/** Checks each expectation of the scenario's steps. The simulation must have kept its traces. */
export function checkExpectations({ steps }: Scenario, simulation: Simulation): ExpectationResult[] {
  const printed = printedBy(simulation);
  const byStep = new Map<number, EventTrace[]>();
  for (const event of simulation.events) addTo(byStep, event.step, event);

  function faultOf(
    { appender, times, text }: Expectation,
    event: EventTrace,
    n: number | undefined,
  ): string | undefined {
    const taken = timesTaken(event, appender);
    if (!event.level) return `the config has no level ${event.levelName}`;
    if (times === undefined ? taken === 0 : taken !== times)
      return taken === 0 ? 'it never does' : `it gets there ${describeTimes(taken)}`;
    const wanted = text === undefined || n === undefined ? text : text.replaceAll('{n}', String(n));
    const found = wanted === undefined || taken === 0 ? undefined : (printed(event.id, appender) ?? '');
    return found === undefined || found.includes(unifiedLines(wanted ?? ''))
      ? undefined
      : `it prints ${JSON.stringify(found.slice(0, 200))}`;
  }

  return steps.flatMap((given, step) => {
    if (!('log' in given)) return [];
    const events = byStep.get(step) ?? [];
    return (given.expect ?? []).map((expectation, index): ExpectationResult => {
      const fault = (event: EventTrace, place: number): string | undefined =>
        faultOf(expectation, event, given.repeat === undefined ? undefined : place + 1);
      const place = events.findIndex(fault);
      const event = events[Math.max(place, 0)];
      const claim = `${given.log.level} from ${given.log.logger} ${describeExpectation(expectation)}`;
      const message = event && place >= 0 ? `Expected that ${claim}, but ${fault(event, place)}.` : `${claim}.`;
      return { step, index, appender: expectation.appender, passed: place < 0, event: event?.id, message };
    });
  });
}
