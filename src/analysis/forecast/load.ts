import { findLevel } from '../../config/convert';
import { newlineOf, nullTextOf, type Host } from '../../config/host';
import type { AppenderConfig, Component, Configuration } from '../../config/model';
import { notSimulated } from '../../config/pattern-parts';
import { objectOf } from '../../config/values';
import { encodingFor } from '../../engine/appenders/network';
import { previewLayout } from '../../engine/preview';
import type { EventRate } from '../../engine/volume';
import { reachesOf } from '../routing/reach';

/** One kind of event in a load. */
export interface Share {
  logger: string;
  level: string;
  /** How often the event comes, relative to the other shares. */
  weight: number;
  /** The length of its message in characters, if that differs from the load's. */
  messageSize?: number;
}

/** What the application logs, and for how long. Times are in ms. */
export interface Load {
  perSecond: number;
  mix: Share[];
  /** The length of a message in characters. The layout adds the rest of the line. */
  messageSize: number;
  period: number;
  restartEvery?: number;
}

/** The events that reach one appender. */
export interface AppenderStream extends EventRate {
  appender: AppenderConfig;
  /** Filters on content may drop some of the events. */
  isUpperBound: boolean;
  /** The layout prints a value that only the application can give, such as a property. */
  lacksValues: boolean;
}

const NOT_SIMULATED_MARK = new RegExp(notSimulated('.*?'), 'g');

/** The text that is counted for an event. The marks that stand for another library's text are no part of it. */
function lineOf(
  layout: Component,
  event: { logger: string; level: string; message: string },
  configuration: Configuration,
  host: Host,
): string {
  if (layout.origin === 'foreign') return event.message + newlineOf(host);
  return previewLayout(layout, event, host.start, configuration, host).replace(NOT_SIMULATED_MARK, '');
}

/** The part of a load that reaches each of these appenders. */
export function streamsInto(
  appenders: readonly AppenderConfig[],
  load: Load,
  configuration: Configuration,
  host: Host,
): AppenderStream[] {
  const reaches = reachesOf(configuration, host);
  const sums = new Map(
    appenders.map((appender) => [
      appender.name,
      { appender, events: 0, bytes: 0, isUpperBound: false, lacksValues: false },
    ]),
  );
  for (const { logger, level: name, weight, messageSize = load.messageSize } of load.mix) {
    const level = findLevel(configuration.levels, name);
    const event = { logger, level: name, message: 'x'.repeat(Math.round(messageSize)) };
    for (const [target, { least, most }] of level ? reaches.of(logger, level).passages : []) {
      const sum = sums.get(target);
      const layout = sum && objectOf(sum.appender, 'layout');
      if (!sum || !layout || most === 0) continue;
      const line = lineOf(layout, event, configuration, host);
      sum.events += weight * most;
      sum.bytes += weight * most * encodingFor({ config: sum.appender, host }).byteCount(line);
      sum.isUpperBound ||= least < most;
      sum.lacksValues ||= line.includes(nullTextOf(host));
    }
  }
  const total = load.mix.reduce((sum, { weight }) => sum + weight, 0);
  return [...sums.values()].map(({ events, bytes, ...rest }) => ({
    ...rest,
    perSecond: events === 0 ? 0 : (load.perSecond * events) / total,
    size: events === 0 ? 0 : bytes / events,
  }));
}
