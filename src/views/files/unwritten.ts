import { HELD } from '../../engine/disk/sharing';
import type { EventTrace, FileChange } from '../../engine/trace';

const SAMPLE_EVENTS = 5;
const SAMPLE_LENGTH = 300;

/** The events that one appender dropped, because another program kept it out of its file. Each counts as a line. */
export interface Unwritten extends Pick<FileChange, 'time' | 'appender' | 'cause'> {
  action: 'unwritten';
  lost: NonNullable<FileChange['lost']>;
}

/** One entry for each appender and file, with the time of the first event that it dropped. */
export function unwrittenEvents(events: Iterable<EventTrace>): Unwritten[] {
  const found = new Map<string, Unwritten>();
  for (const event of events)
    for (const gate of event.gates) {
      if (gate.kind !== 'outcome' || !gate.reason?.includes(HELD)) continue;
      const { appender, reason: cause } = gate;
      const key = `${appender}\n${cause}`;
      const lost = found.get(key)?.lost ?? { lines: 0, sample: [] };
      if (lost.lines === 0) found.set(key, { action: 'unwritten', time: event.time, appender, cause, lost });
      if (lost.lines < SAMPLE_EVENTS) lost.sample.push(event.message.slice(0, SAMPLE_LENGTH));
      lost.lines++;
    }
  return [...found.values()];
}
