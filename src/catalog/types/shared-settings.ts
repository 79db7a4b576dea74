import type { SettingInfo } from '../schema';
import { BOOLEAN, COMMON, flags, integer, internal, LEVEL, object, setting, TEXT } from './builders';

/** The settings that every built-in appender has, and almost every appender from another library. */
export const APPENDER_SETTINGS = [
  setting('threshold', 'Threshold', LEVEL, 'Events below this level are dropped before any filter sees them.', {
    ...COMMON,
    defaultWith: { behaviour: 'defaultsThresholdToAll', value: 'ALL' },
  }),
  setting('filter', 'Filters', object('filter'), 'Asked in order; the first to accept or deny decides.', {
    ...COMMON,
    repeats: true,
  }),
  setting('layout', 'Layout', object('layout'), 'Turns an event into text.', COMMON),
  setting('errorHandler', 'Error handler', object('errorHandler'), 'Is told when the appender fails.', {
    default: 'log4net.Util.OnlyOnceErrorHandler',
  }),
  internal('name', TEXT),
];

/** The same settings, for appenders that never read their layout. */
export const LAYOUT_FREE_SETTINGS = APPENDER_SETTINGS.map((info): typeof info =>
  info.name === 'layout' ? { ...info, rank: 'internal', help: 'This appender never uses a layout.' } : info,
);

/** log4net's FixFlags: the fields of an event that a buffer captures before it stores the event. */
export const FIX_FLAGS = {
  None: 0,
  Mdc: 1,
  Ndc: 2,
  Message: 4,
  ThreadName: 8,
  LocationInfo: 16,
  UserName: 32,
  Domain: 64,
  Identity: 128,
  Exception: 256,
  Properties: 512,
  Partial: 844,
  All: 268_435_455,
} as const;

export const FIX_SETTINGS = [
  setting('fix', 'Fields kept', flags(FIX_FLAGS), 'What is captured when an event is stored. The rest is lost.', {
    default: 'All',
  }),
  setting('onlyFixPartialEventData', 'Keep the cheap fields only', BOOLEAN, 'The old way to set fix to Partial.', {
    default: 'false',
    requires: 'hasOnlyFixPartialEventData',
  }),
];

export const BUFFER_SETTINGS = [
  setting(
    'bufferSize',
    'Buffer size',
    integer({ unit: 'events' }),
    'One more event than this sends them all. 1 sends each at once.',
    {
      ...COMMON,
      default: '512',
    },
  ),
  setting('lossy', 'Lossy', BOOLEAN, 'A full buffer drops its oldest event; only the evaluator sends it.', {
    ...COMMON,
    default: 'false',
  }),
  setting('evaluator', 'Evaluator', object('evaluator'), 'Picks the events that send the buffer at once.', COMMON),
  setting('lossyEvaluator', 'Lossy evaluator', object('evaluator'), 'Picks events to send in place of dropping them.'),
  ...FIX_SETTINGS,
];

export const SECURITY_CONTEXT = setting(
  'securityContext',
  'Security context',
  object('securityContext'),
  'The account that the appender works as.',
);

export const IMMEDIATE_FLUSH = setting(
  'immediateFlush',
  'Flush each event',
  BOOLEAN,
  'Off is faster, but a crash loses what was not flushed yet.',
  { default: 'true' },
);

export const MAPPED_LEVEL = setting(
  'level',
  'From level',
  LEVEL,
  'Applies from this level up to the next mapping.',
  COMMON,
);

export function mappings(type: string, label: string, help: string): SettingInfo<'mapping'> {
  return setting('mapping', label, object('entry', type), help, { ...COMMON, repeats: true });
}
