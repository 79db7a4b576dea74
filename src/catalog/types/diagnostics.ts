import type { SettingInfo, TypeInfo } from '../schema';
import {
  choice,
  COMMON,
  integer,
  internal,
  object,
  PATTERN_LAYOUT,
  patternLayout,
  setting,
  TEXT,
  values,
} from './builders';
import { APPENDER_SETTINGS, IMMEDIATE_FLUSH, MAPPED_LEVEL, mappings, SECURITY_CONTEXT } from './shared-settings';

const EVENT_LOG = 'log4net.Appender.EventLogAppender';
const ENTRY_TYPE_MAPPING = `${EVENT_LOG}+Level2EventLogEntryType`;

export const ENTRY_TYPES = { Error: 1, Warning: 2, Information: 4, SuccessAudit: 8, FailureAudit: 16 } as const;

const CATEGORY = setting(
  'category',
  'Category',
  object('layout', PATTERN_LAYOUT),
  "A pattern put before each event; unset, the logger's name.",
  {
    default: PATTERN_LAYOUT,
    requires: 'hasTraceCategory',
  },
);

function traceAppender<Settings extends SettingInfo[]>(
  name: string,
  label: string,
  help: string,
  ...settings: Settings
): TypeInfo<Settings[number]['name'] | (typeof APPENDER_SETTINGS)[number]['name']> {
  return {
    name: `log4net.Appender.${name}`,
    label,
    help,
    role: 'appender',
    traits: ['needsLayout'],
    settings: [...settings, ...APPENDER_SETTINGS],
    starters: [patternLayout()],
  };
}

/** Appenders that hand events to the diagnostics of .NET or Windows. */
export const DIAGNOSTIC_TYPES = [
  traceAppender(
    'TraceAppender',
    'Trace',
    'Writes to the listeners of System.Diagnostics.Trace.',
    CATEGORY,
    IMMEDIATE_FLUSH,
  ),
  traceAppender(
    'DebugAppender',
    'Debug',
    "Writes to System.Diagnostics.Debug: the debugger's output window.",
    { ...CATEGORY, requires: 'hasDebugCategory' },
    IMMEDIATE_FLUSH,
  ),
  {
    ...traceAppender(
      'OutputDebugStringAppender',
      'OutputDebugString',
      'Writes to the Windows debug output, which DebugView shows.',
    ),
    needsOs: 'windows',
  },
  {
    ...traceAppender(
      'AspNetTraceAppender',
      'ASP.NET trace',
      "Writes to the current request's trace in classic ASP.NET.",
      CATEGORY,
    ),
    requires: 'hasAspNet',
  },
  {
    name: EVENT_LOG,
    label: 'Event log',
    help: 'Writes entries to the Windows event log.',
    role: 'appender',
    traits: ['needsLayout'],
    requires: 'hasEventLog',
    needsOs: 'windows',
    settings: [
      setting(
        'applicationName',
        'Source',
        TEXT,
        "Unset, the application's name. Creating a source takes an administrator.",
        COMMON,
      ),
      setting('logName', 'Log', TEXT, 'The log that the source belongs to.', { ...COMMON, default: 'Application' }),
      setting('eventId', 'Event id', integer(), 'Used unless the event has a property EventID.', {
        default: '0',
        requires: 'hasEventLogIds',
      }),
      setting('category', 'Category', integer({ width: 'int16' }), 'Used unless the event has a property Category.', {
        default: '0',
        requires: 'hasEventLogIds',
      }),
      mappings(ENTRY_TYPE_MAPPING, 'Entry types', 'Each gives the type of entry from one level up.'),
      SECURITY_CONTEXT,
      internal('machineName', TEXT, { requires: 'hasEventLogMachineName' }),
      ...APPENDER_SETTINGS,
    ],
    starters: [...values({ threshold: 'WARN' }), patternLayout('%logger - %message')],
  },
  {
    name: ENTRY_TYPE_MAPPING,
    label: 'Entry type of a level',
    help: 'The type of event log entry for events from one level up.',
    role: 'entry',
    requires: 'hasEventLog',
    settings: [
      MAPPED_LEVEL,
      setting(
        'eventLogEntryType',
        'Entry type',
        choice(ENTRY_TYPES),
        'The icon and level in the Event Viewer.',
        COMMON,
      ),
    ],
    starters: values({ level: 'WARN', eventLogEntryType: 'Warning' }),
  },
] satisfies TypeInfo[];
