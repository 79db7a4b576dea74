import { resultOf } from '../analysis/routing/event-result';
import type { Run } from '../analysis/run/run';
import type { Start } from '../engine/application';
import { DEFAULT_SHARE, type Share } from '../engine/disk/sharing';
import { numberedMessageOf } from '../engine/numbering';
import type { Step } from '../engine/scenario';
import type { EventTrace, Gate } from '../engine/trace';
import { nameFirst } from '../text/name-first';
import { count, duration } from '../text/phrase';
import type { EventSeries, StepSeries } from './view-model';

const MAX_ROWS = 10_000;
const MAX_MESSAGE_LENGTH = 200;

const RELOADS: Record<Start['reads'], string> = {
  never: 'The config changes, but is never loaded',
  once: 'The config changes, but is not watched',
  watched: 'The config is read again',
  restarts: 'The config changes, so ASP.NET restarts',
};

const SHARING: Record<Share, string> = {
  none: ', and shares nothing',
  read: ', and forbids writing',
  'read-write': '',
  'read-write-delete': ', and allows renaming',
};

function describeStep(step: Step, start: Start | undefined): string {
  if ('wait' in step) return `Wait ${duration(step.wait)}`;
  if ('hold' in step) return `Another program holds ${nameFirst(step.hold)}${SHARING[step.share ?? DEFAULT_SHARE]}`;
  if ('letGo' in step) return `Another program lets go of ${nameFirst(step.letGo)}`;
  if ('restart' in step) {
    const downtime = step.after ? `, ${duration(step.after)} down` : '';
    return `${step.restart === 'clean' ? 'Clean restart' : 'Crash and restart'}${downtime}`;
  }
  return 'log' in step ? `Not played: ${step.log.level} ${step.log.logger}` : RELOADS[start?.reads ?? 'watched'];
}

/** Events of one step that went the same way, one after the other, make a series. */
function seriesOf(events: Iterable<EventTrace>, steps: Step[], firstIds: Map<number, number>): EventSeries[] {
  const series: EventSeries[] = [];
  const results = new Map<Gate[], ReturnType<typeof resultOf>>();
  let lastGates: Gate[] | undefined;
  for (const event of events) {
    const { step, id, gates } = event;
    const last = series.at(-1);
    if (last?.step === step && lastGates === gates) {
      last.count++;
      continue;
    }
    const { logger, levelName, level = { name: levelName, displayName: levelName, value: 0 } } = event;
    const numbered = numberedMessageOf(steps[step]);
    const message = (numbered ?? event.message).slice(0, MAX_MESSAGE_LENGTH);
    const firstNumber = numbered === undefined ? undefined : id - (firstIds.get(step) ?? 0) + 1;
    const { result, tone } = results.get(gates) ?? resultOf(event);
    results.set(gates, { result, tone });
    series.push({ kind: 'event', step, id, level, logger, message, result, tone, count: 1, firstNumber });
    lastGates = gates;
  }
  return series;
}

/** One row for each event, and one for each step with no event in the list, so that every step can be edited. */
export function stepRows({ scenario, simulation, start }: Run): { steps: StepSeries[]; hiddenSteps: number } {
  const { events } = simulation;
  const firstIds = new Map(events.series.map(({ step, first }) => [step, first]));
  const hiddenSteps = Math.max(events.length - MAX_ROWS, 0);
  const series = seriesOf(events.from(hiddenSteps), scenario.steps, firstIds);
  const listed = new Set(series.map(({ step }) => step));
  const pauses = scenario.steps.flatMap((step, index): StepSeries[] => {
    const idle = simulation.idleSteps.get(index);
    if (idle) return [{ kind: 'pause', step: index, text: `No effect: ${idle}` }];
    if (!firstIds.has(index)) return [{ kind: 'pause', step: index, text: describeStep(step, start) }];
    if (listed.has(index) || !('log' in step)) return [];
    const text = `${count(step.repeat ?? 1, 'event')}: ${step.log.level} ${step.log.logger}`;
    return [{ kind: 'pause', step: index, text }];
  });
  return {
    steps: [...series, ...pauses].sort((a, b) => a.step - b.step),
    hiddenSteps,
  };
}
