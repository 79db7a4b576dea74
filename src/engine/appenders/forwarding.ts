import type { LogEvent } from '../event';
import type { Appender, AppenderKinds } from './appender';
import { buffered } from './buffer';
import type { Sink } from './sink';

function forward(from: Appender, events: readonly LogEvent[]): void {
  const [first] = events;
  for (const event of events) from.mark(event, 'forwarded');
  for (const { appender, arrival } of from.targets) {
    if (first && events.length === 1) appender.receive(first, arrival);
    else appender.receiveAll(events, arrival);
  }
}

function forwarding(appender: Appender): Sink {
  return { append: (event) => forward(appender, [event]), appendAll: (events) => forward(appender, events) };
}

function bufferingForwarding(appender: Appender): Sink {
  return buffered(appender, (events) => forward(appender, events));
}

/** An appender from another library. One that holds references is taken to pass every event on. */
export function foreign(appender: Appender): Sink {
  return {
    append(event) {
      appender.mark(event, 'not-simulated');
      if (appender.world.tracing) appender.output.log.add(event.id, event.message, appender.world.ending);
      for (const target of appender.targets) target.appender.receive(event, target.arrival);
    },
  };
}

export const FORWARDING_KINDS: AppenderKinds = {
  ForwardingAppender: { medium: 'forwarding', start: forwarding },
  BufferingForwardingAppender: { medium: 'forwarding', start: bufferingForwarding },
};
