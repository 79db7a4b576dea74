import type { TypeInfo } from '../schema';
import { BOOLEAN, COMMON, integer, internal, LEVEL, object, setting, TYPE_NAME, values } from './builders';
import { BUFFER_SETTINGS, FIX_SETTINGS, LAYOUT_FREE_SETTINGS } from './shared-settings';

/** An `<appender>` written in place of a reference. */
export const INLINE_APPENDER = internal('appender', object('appender'), { repeats: true });

export const ROUTING_TYPES = [
  {
    name: 'log4net.Appender.ForwardingAppender',
    label: 'Forwarding',
    help: 'Passes events on to other appenders, behind a threshold and filters of its own.',
    role: 'appender',
    traits: ['forwards'],
    settings: [...LAYOUT_FREE_SETTINGS, INLINE_APPENDER],
  },
  {
    name: 'log4net.Appender.BufferingForwardingAppender',
    label: 'Buffer',
    help: 'Collects events and passes them on in batches, or only the lead-up to an error.',
    role: 'appender',
    traits: ['forwards', 'buffers'],
    settings: [...BUFFER_SETTINGS, ...LAYOUT_FREE_SETTINGS, INLINE_APPENDER],
    starters: [
      ...values({ bufferSize: '100' }),
      { name: 'evaluator', type: 'log4net.Core.LevelEvaluator', children: values({ threshold: 'WARN' }) },
    ],
  },
  {
    name: 'log4net.Appender.MemoryAppender',
    label: 'Memory',
    help: 'Keeps every event in a list for code to read, as tests do.',
    role: 'appender',
    settings: [...FIX_SETTINGS, ...LAYOUT_FREE_SETTINGS],
  },
  {
    name: 'log4net.Core.LevelEvaluator',
    label: 'Level',
    help: 'Picks events from a level up.',
    role: 'evaluator',
    settings: [
      setting('threshold', 'From level', LEVEL, 'Events of this level or above are picked.', {
        ...COMMON,
        default: 'OFF',
      }),
    ],
    starters: values({ threshold: 'ERROR' }),
  },
  {
    name: 'log4net.Core.TimeEvaluator',
    label: 'Time',
    help: 'Picks the first event after an interval has passed. It is no timer: without an event nothing is sent.',
    role: 'evaluator',
    requires: 'hasMoreEvaluators',
    settings: [
      setting('interval', 'Interval', integer({ unit: 's' }), '0 never picks an event.', { ...COMMON, default: '0' }),
    ],
    starters: values({ interval: '60' }),
  },
  {
    name: 'log4net.Core.ExceptionEvaluator',
    label: 'Exception',
    help: 'Picks events that carry an exception of some type.',
    role: 'evaluator',
    requires: 'hasMoreEvaluators',
    settings: [
      setting('exceptionType', 'Exception type', TYPE_NAME, 'The full name of the type.', COMMON),
      setting('triggerOnSubclass', 'Derived types too', BOOLEAN, 'Also picks exceptions that derive from the type.', {
        ...COMMON,
        default: 'false',
      }),
    ],
    starters: [
      {
        name: 'exceptionType',
        value: 'System.Exception',
        valueWith: { behaviour: 'needsAssemblyOfForeignType', value: 'System.Exception, mscorlib' },
      },
      ...values({ triggerOnSubclass: 'true' }),
    ],
  },
] satisfies TypeInfo[];
