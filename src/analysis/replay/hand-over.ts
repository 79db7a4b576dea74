import { findLevel } from '../../config/convert';
import { LIMITS } from '../../config/limits';
import type { Configuration } from '../../config/model';
import type { Step } from '../../engine/scenario';
import type { Load, Share } from '../forecast/load';
import { parseException } from './exceptions';
import type { EventKind, Totals } from './model';

/** The logger and the level of an event whose log does not tell them. */
const ANY_LOGGER = 'Application';
const ANY_LEVEL = 'INFO';
const LONGEST_TEXT = 4000;

/** A cut name is not handed on, since it would be taken for a real logger there. */
const wholeLogger = ({ logger, isCut }: Pick<EventKind, 'logger' | 'isCut'>): string =>
  (isCut ? undefined : logger) ?? ANY_LOGGER;

const knownLevel = ({ levels }: Configuration, name = ANY_LEVEL): string => findLevel(levels, name)?.name ?? ANY_LEVEL;

/** Turns the sample of a log into the steps of a scenario, with the time that passed between its events. */
export function sampleSteps(sample: Totals['sample'], configuration: Configuration): Step[] {
  return sample.flatMap((event, index): Step[] => {
    const { level, message, thread, ndc, properties, exception, time = NaN } = event;
    const log = {
      logger: wholeLogger(event),
      level: knownLevel(configuration, level),
      message: message.slice(0, LONGEST_TEXT),
      thread,
      ndc: ndc === undefined ? undefined : [ndc],
      properties: properties && Object.fromEntries(properties),
      exception: exception === undefined ? undefined : parseException(exception.slice(0, LONGEST_TEXT)),
    };
    const wait = time - (sample[index - 1]?.time ?? NaN);
    return wait > 0 && wait <= LIMITS.duration ? [{ wait }, { log }] : [{ log }];
  });
}

export type LogLoad = Pick<Load, 'mix' | 'messageSize'> & Partial<Pick<Load, 'perSecond'>>;

/** Turns the totals of a log into the load of a forecast. The rate is absent when the log has no times. */
export function loadOf(
  { kinds, events, span }: Pick<Totals, 'kinds' | 'events' | 'span'>,
  config: Configuration,
): LogLoad {
  const mix = kinds.map((kind): Share => ({
    logger: wholeLogger(kind),
    level: knownLevel(config, kind.level),
    weight: kind.events,
    messageSize: Math.round(kind.characters / kind.events),
  }));
  const characters = kinds.reduce((sum, kind) => sum + kind.characters, 0);
  const load = { mix, messageSize: Math.round(characters / Math.max(events, 1)) };
  // The span holds one interval fewer than there are events.
  return span > 0 ? { ...load, perSecond: Number((((events - 1) * 1000) / span).toPrecision(4)) } : load;
}
