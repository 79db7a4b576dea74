import { FIX_FLAGS } from '../../catalog/types/shared-settings';
import type { Component } from '../../config/model';
import { objectOf } from '../../config/values';
import { compileEvaluator } from '../evaluators';
import type { LogEvent } from '../event';
import type { Appender } from './appender';
import type { Sink } from './sink';

/** The fields that a buffer captures. `fix` and `onlyFixPartialEventData` set the same flags, and the later one wins. */
export function fixFlagsOf({ settings }: Component): number {
  let flags: number = FIX_FLAGS.All;
  for (const { info, value } of settings) {
    if (info?.name === 'fix' && value?.kind === 'number') flags = value.number;
    if (info?.name === 'onlyFixPartialEventData' && value?.kind === 'boolean')
      flags = value.flag ? FIX_FLAGS.Partial : FIX_FLAGS.All;
  }
  return flags;
}

/** Holds events back, and hands them to `send` in batches. */
export function buffered(appender: Appender, send: (events: LogEvent[]) => void): Sink {
  const { config, world } = appender;
  const size = appender.number('bufferSize');
  const lossy = appender.flag('lossy');
  const flags = fixFlagsOf(config);
  const triggers = compileEvaluator(objectOf(config, 'evaluator'), world);
  const worthKeeping = compileEvaluator(objectOf(config, 'lossyEvaluator'), world);
  const held: LogEvent[] = [];

  /** Asks the lossy evaluator about an event that is about to be dropped, and marks it as discarded if it is. */
  function survivesEviction(event: LogEvent): boolean {
    if (worthKeeping(event)) return true;
    appender.mark(event, 'discarded');
    return false;
  }

  function passThrough(event: LogEvent): void {
    if (lossy && !triggers(event) && !survivesEviction(event)) return;
    event.fix(flags);
    send([event]);
  }

  function hold(event: LogEvent): void {
    event.fix(flags);
    held.push(event);
    // The buffer overflows only with the event after the one that fills it.
    const overflows = held.length > size;
    const rescued = overflows && lossy ? held.splice(0, 1).filter(survivesEviction) : [];
    if ((overflows && !lossy) || triggers(event)) return send([...rescued, ...held.splice(0)]);
    appender.mark(event, 'held');
    if (rescued.length > 0) send(rescued);
  }

  return {
    append: size > 1 ? hold : passThrough,
    close() {
      const events = lossy ? held.splice(0).filter(survivesEviction) : held.splice(0);
      if (events.length > 0) send(events);
    },
    crash() {
      for (const event of held.splice(0)) appender.mark(event, 'lost');
    },
    buffer: () => ({ held: held.length, size, events: held.map(({ id }) => id) }),
  };
}
