import type { AppenderOutput, EventTrace } from '../../engine/trace';
import { addTo } from '../../text/grouping';
import { count } from '../../text/phrase';
import type { Run } from '../run/run';
import { appenderAt } from './after-reload';
import { describeRelease } from './buffer-release';

const MAX_LISTED = 20;

export interface EventGroup {
  title: string;
  /** Only the latest events are listed, and `unlisted` counts the rest. */
  events: { id: number; text: string }[];
  unlisted: number;
}

export interface BufferReport {
  appender: string;
  held?: EventGroup;
  /** What lets the held events out. */
  release?: string;
  lost?: EventGroup;
}

function groupOf(events: EventTrace[], title: string): EventGroup | undefined {
  const listed = events
    .slice(-MAX_LISTED)
    .map(({ id, levelName, logger, message }) => ({ id, text: `${levelName} ${logger} ${message.slice(0, 200)}` }));
  return events.length > 0 ? { title, events: listed, unlisted: events.length - listed.length } : undefined;
}

function releaseFor(run: Run, { name, buffer }: AppenderOutput, event: EventTrace | undefined): string | undefined {
  const gate = event?.gates.findLast((one) => one.kind === 'outcome' && one.appender === name);
  const config = event && appenderAt(run, event, { appender: name, range: gate?.range });
  return config && describeRelease(config, buffer, run.host);
}

/** The appenders that hold events after the last step, or that lost some in a crash. */
export function bufferReports(run: Run): BufferReport[] {
  const { events, outputs } = run.simulation;
  const losses = new Map<string, EventTrace[]>();
  for (const event of events) {
    for (const gate of event.gates) {
      if (gate.kind !== 'outcome' || gate.outcome !== 'lost' || gate.atShutdown) continue;
      addTo(losses, gate.appender, event);
    }
  }
  return outputs.flatMap((output) => {
    const held = output.buffer?.events.flatMap((id) => events.get(id) ?? []) ?? [];
    const lost = losses.get(output.name) ?? [];
    if (held.length + lost.length === 0) return [];
    return {
      appender: output.name,
      held: groupOf(held, `The buffer holds ${count(held.length, 'event')}.`),
      release: releaseFor(run, output, held.at(-1)),
      lost: groupOf(lost, `A crash lost ${count(lost.length, 'event')}.`),
    };
  });
}
