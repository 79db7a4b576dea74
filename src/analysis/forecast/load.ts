import { findLevel } from '../../config/convert';
import type { Host } from '../../config/host';
import type { AppenderConfig, Configuration } from '../../config/model';
import { objectOf } from '../../config/values';
import { encodingFor } from '../../engine/appenders/network';
import { previewLayout } from '../../engine/preview';
import type { Stream } from '../../engine/volume';
import type { Reaches } from '../reach';

/** One kind of event. */
export interface Share {
  logger: string;
  level: string;
  /** Relative to the others. */
  weight: number;
  /** In characters; in place of the load's own. */
  messageSize?: number;
}

/** What the application logs, and for how long. Times are in ms. */
export interface Load {
  perSecond: number;
  mix: Share[];
  /** In characters. The layout adds the rest. */
  messageSize: number;
  period: number;
  restartEvery?: number;
}

/** The part of a load that reaches one appender. `isUpperBound`: filters on content may drop some of it. */
export function streamInto(
  appender: AppenderConfig,
  load: Load,
  { configuration, host, reaches }: { configuration: Configuration; host: Host; reaches: Reaches },
): Stream & { isUpperBound: boolean } {
  const layout = objectOf(appender, 'layout');
  const encoding = encodingFor({ config: appender, host });
  const total = load.mix.reduce((sum, { weight }) => sum + weight, 0);
  let [events, bytes, isUpperBound] = [0, 0, false];
  for (const { logger, level: name, weight, messageSize = load.messageSize } of load.mix) {
    const level = findLevel(configuration.levels, name);
    const passage = level && reaches.of(logger, level).passages.get(appender.name);
    if (!passage?.most || !layout) continue;
    const line = previewLayout(
      layout,
      { logger, level: name, message: 'x'.repeat(Math.round(messageSize)) },
      host.start,
      configuration,
      host,
    );
    events += weight * passage.most;
    bytes += weight * passage.most * encoding.byteCount(line);
    isUpperBound ||= passage.least < passage.most;
  }
  return { perSecond: events && (load.perSecond * events) / total, size: events && bytes / events, isUpperBound };
}
