import type { SettingInfo, TypeInfo } from '../schema';
import { COMMON, flags, integer, object, setting, TEXT } from './builders';
import { DATABASE_TYPES } from './database';
import { FIX_FLAGS, LAYOUT_FREE_SETTINGS } from './shared-settings';

// These types come from other libraries. They are described from their source, and nothing was recorded from them.

const [ADO_NET_APPENDER, ADO_NET_PARAMETER]: readonly TypeInfo[] = DATABASE_TYPES;

export const MICRO_KNIGHTS_PARAMETER: TypeInfo = {
  name: 'MicroKnights.Logging.AdoNetAppenderParameter',
  label: 'Parameter',
  help: 'One parameter of the command, and where its value comes from.',
  role: 'entry',
  settings: [
    ...(ADO_NET_PARAMETER?.settings ?? []),
    setting('default', 'Default', TEXT, 'Is sent when the layout has no value. The text null sends NULL.'),
  ],
};

/** MicroKnights' appender is a copy of log4net's, with a parameter class of its own and no default provider. */
function inMicroKnights(info: SettingInfo): SettingInfo {
  if (info.name === 'parameter') return { ...info, value: object('entry', MICRO_KNIGHTS_PARAMETER.name) };
  if (info.requires === 'hasNamedConnections') return { ...info, requires: undefined };
  return info.name === 'connectionType' ? { ...info, default: undefined } : info;
}

function forwarderSettings(whenFull: string): SettingInfo[] {
  return [
    setting('bufferSize', 'Queue size', integer({ unit: 'events' }), whenFull, { ...COMMON, default: '1000' }),
    setting('fix', 'Fields kept', flags(FIX_FLAGS), 'What is captured before an event changes threads.', {
      ...COMMON,
      default: 'Partial',
    }),
    ...LAYOUT_FREE_SETTINGS,
  ];
}

export const LIBRARY_APPENDERS: readonly TypeInfo[] = [
  {
    name: 'MicroKnights.Logging.AdoNetAppender',
    label: 'Database (MicroKnights)',
    help: 'Runs an SQL command for each event, in batches, through any ADO.NET provider.',
    role: 'appender',
    traits: ['buffers'],
    settings: [
      ...(ADO_NET_APPENDER?.settings ?? []).map(inMicroKnights),
      setting('connectionStringFile', 'Connection string file', TEXT, 'A JSON file that has the named connection.'),
      setting('connectionStringEnvironmentName', 'Connection variable', TEXT, 'A variable that holds the connection.'),
    ],
  },
  {
    name: 'Log4Net.Async.AsyncForwardingAppender',
    label: 'Async forwarding',
    help: 'Passes events on from a thread of its own.',
    role: 'appender',
    traits: ['forwards'],
    settings: forwarderSettings('A full queue drops its oldest event.'),
  },
  {
    name: 'Log4Net.Async.ParallelForwardingAppender',
    label: 'Parallel forwarding',
    help: 'Passes events on from a background task.',
    role: 'appender',
    traits: ['forwards'],
    settings: [
      ...forwarderSettings('A full queue makes the caller wait. 0 sets no limit.'),
      setting('shutdownFlushTimeout', 'Wait at shutdown', TEXT, 'The seconds that the queue gets to empty.', {
        default: '5',
      }),
    ],
  },
];
