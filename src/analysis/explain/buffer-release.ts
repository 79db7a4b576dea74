import { shortName } from '../../catalog/catalog';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component } from '../../config/model';
import { flagOf, levelOf, numberOf, objectOf, textOf } from '../../config/values';
import type { BufferState } from '../../engine/trace';
import { count, duration } from '../../text/phrase';

const ANY_OF = new Intl.ListFormat('en', { type: 'disjunction' });

/** Describes the events that trigger an evaluator. It is undefined when no event can. */
function triggerOf(evaluator: Component | undefined, host: Host): string | undefined {
  if (!evaluator) return undefined;
  if (!evaluator.type) return `an event that ${shortName(evaluator.typeName)} picks (not simulated)`;
  switch (shortName(evaluator.type.name)) {
    case 'TimeEvaluator': {
      const seconds = numberOf(evaluator, 'interval', host);
      return seconds === 0 ? undefined : `an event more than ${duration(seconds * 1000)} after its timer started`;
    }
    case 'ExceptionEvaluator': {
      const type = textOf(evaluator, 'exceptionType', host);
      if (type !== undefined) return `an event with an exception of type ${shortName(type)}`;
      return flagOf(evaluator, 'triggerOnSubclass', host) ? 'an event with an exception' : undefined;
    }
    default: {
      const level = levelOf(evaluator, 'threshold', host)?.name ?? 'OFF';
      return level === 'OFF' ? undefined : `an event of ${level} or above`;
    }
  }
}

/** Says what makes a buffer send an event. `buffer` is given while the event still waits in it. */
export function describeRelease(appender: AppenderConfig, buffer: BufferState | undefined, host: Host): string {
  const size = numberOf(appender, 'bufferSize', host);
  const trigger = triggerOf(objectOf(appender, 'evaluator'), host);
  if (!flagOf(appender, 'lossy', host)) {
    const overflow = buffer ? count(size + 1 - buffer.held, 'more event') : `the buffer of ${size} overflowing`;
    return `It is released by ${ANY_OF.format([overflow, trigger ?? [], 'a clean shutdown'].flat())}.`;
  }
  const kept = triggerOf(objectOf(appender, 'lossyEvaluator'), host);
  const loss = `${count(size, 'newer event')} or a shutdown throw it away${kept ? `, unless it is ${kept}` : ''}.`;
  return trigger ? `It is released by ${trigger}; ${loss}` : `The buffer is lossy and nothing triggers it: ${loss}`;
}
