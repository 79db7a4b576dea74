/* eslint-disable @typescript-eslint/explicit-function-return-type -- The names of the settings must be inferred. */
import type { Behaviour } from '../behaviours/behaviours';
import type { SettingInfo, TypeInfo } from '../schema';
import {
  ADDRESS,
  COMMON,
  ENCODING,
  integer,
  internal,
  object,
  PATTERN_LAYOUT,
  patternLayout,
  PORT,
  sequence,
  setting,
  TEXT,
  values,
} from './builders';
import {
  APPENDER_SETTINGS,
  BUFFER_SETTINGS,
  LAYOUT_FREE_SETTINGS,
  MAPPED_LEVEL,
  mappings,
  SECURITY_CONTEXT,
} from './shared-settings';

const REMOTE_SYSLOG = 'log4net.Appender.RemoteSyslogAppender';
const LOCAL_SYSLOG = 'log4net.Appender.LocalSyslogAppender';
const SYSLOG_LAYOUT = patternLayout('%-5level %logger - %message');

function udpSettings(
  address: string | undefined,
  port: string,
  encoding: Pick<SettingInfo, 'default' | 'defaultWith'>,
) {
  return [
    setting('remoteAddress', 'Address', ADDRESS, 'An IP address, or a name that is looked up once.', {
      ...COMMON,
      default: address,
    }),
    setting('remotePort', 'Port', PORT, 'The port that the receiver listens on.', { ...COMMON, default: port }),
    setting('localPort', 'Local port', PORT, 'The port to send from; 0 takes any.', { default: '0' }),
    setting(
      'encoding',
      'Encoding',
      ENCODING,
      "The encoding of the text. Unset on UDP, it is the runtime's default.",
      encoding,
    ),
    setting(
      'maxDatagramSize',
      'Maximum datagram',
      integer({ min: 512, max: 65_507, unit: 'bytes' }),
      'Longer text is cut.',
      { default: '65507', requires: 'cutsLongDatagrams' },
    ),
    internal('client'),
    internal('remoteEndPoint'),
  ];
}

function queueSettings(timeout: string) {
  return [
    setting('sendQueueSize', 'Send queue', integer({ min: 1, unit: 'events' }), 'How many may wait to be sent.', {
      default: '500',
      requires: 'hasSendQueue',
    }),
    setting(
      'enqueueTimeoutMillis',
      'Queue timeout',
      integer({ min: 0, unit: 'ms' }),
      'How long to wait for room before dropping an event.',
      { default: timeout, requires: 'hasSendQueue' },
    ),
  ];
}

function syslogSettings(type: string, newLineHandling: Behaviour) {
  const facilities =
    'Kernel User Mail Daemons Authorization Syslog Printer News Uucp Clock Authorization2 Ftp Ntp Audit Alert Clock2 ' +
    'Local0 Local1 Local2 Local3 Local4 Local5 Local6 Local7';
  return [
    setting('facility', 'Facility', sequence(facilities), 'The kind of source that syslog files it under.', {
      ...COMMON,
      default: 'User',
    }),
    mappings(`${type}+LevelSeverity`, 'Severities', 'Each gives the syslog severity from one level up.'),
    setting(
      'newLineHandling',
      'Line breaks',
      sequence('Escape Split Keep'),
      'Written as \\n, sent as separate records, or left in.',
      { default: 'Escape', requires: newLineHandling },
    ),
    ...APPENDER_SETTINGS,
  ];
}

function severityEntry(type: string): TypeInfo<'level' | 'severity'> {
  const severities = sequence('Emergency Alert Critical Error Warning Notice Informational Debug');
  return {
    name: `${type}+LevelSeverity`,
    label: 'Severity of a level',
    help: 'The syslog severity of events from one level up.',
    role: 'entry',
    settings: [
      MAPPED_LEVEL,
      setting('severity', 'Severity', severities, "Syslog's own level.", { ...COMMON, default: 'Emergency' }),
    ],
    starters: values({ level: 'FATAL', severity: 'Critical' }),
  };
}

export const NETWORK_TYPES = [
  {
    name: 'log4net.Appender.UdpAppender',
    label: 'UDP',
    help: 'Sends each event as one datagram, often to a log viewer.',
    role: 'appender',
    traits: ['needsLayout'],
    requiredSetting: 'remoteAddress',
    settings: [
      ...udpSettings(undefined, '0', { defaultWith: { behaviour: 'defaultsUdpToUtf16', value: 'utf-16' } }),
      ...APPENDER_SETTINGS,
    ],
    starters: [...values({ remoteAddress: '127.0.0.1', remotePort: '7071', encoding: 'utf-8' }), patternLayout()],
  },
  {
    name: REMOTE_SYSLOG,
    label: 'Remote syslog',
    help: 'Sends events to a syslog server over UDP.',
    role: 'appender',
    traits: ['needsLayout'],
    settings: [
      ...udpSettings('127.0.0.1', '514', { default: 'us-ascii' }),
      setting(
        'identity',
        'Identity',
        object('layout', PATTERN_LAYOUT),
        "A pattern for the tag; unset, the application's name.",
      ),
      ...queueSettings('5000'),
      ...syslogSettings(REMOTE_SYSLOG, 'hasNewLineHandling'),
    ],
    starters: [...values({ remoteAddress: '127.0.0.1' }), SYSLOG_LAYOUT],
  },
  severityEntry(REMOTE_SYSLOG),
  {
    name: LOCAL_SYSLOG,
    label: 'Local syslog',
    help: "Writes to the machine's own syslog or journal.",
    role: 'appender',
    traits: ['needsLayout'],
    needsOs: 'linux',
    checksOsAtStart: true,
    settings: [
      setting('identity', 'Identity', TEXT, "The tag of each record; unset, the application's name.", COMMON),
      setting('maxRecordSize', 'Maximum record', integer({ min: 512, unit: 'bytes' }), 'Longer text is cut.', {
        default: '204800',
        requires: 'cutsLongSyslogRecords',
      }),
      ...syslogSettings(LOCAL_SYSLOG, 'hasLocalNewLineHandling'),
    ],
    starters: [SYSLOG_LAYOUT],
  },
  severityEntry(LOCAL_SYSLOG),
  {
    name: 'log4net.Appender.TelnetAppender',
    label: 'Telnet',
    help: 'Listens on a port, and shows events to whoever is connected.',
    role: 'appender',
    traits: ['needsLayout'],
    settings: [
      setting('port', 'Port', PORT, 'The port to listen on.', { ...COMMON, default: '23' }),
      setting('listenAddress', 'Listen on', ADDRESS, '0.0.0.0 lets other machines connect.', {
        default: '127.0.0.1',
        requires: 'hasTelnetListenAddress',
      }),
      setting(
        'sendTimeoutMillis',
        'Send timeout',
        integer({ min: 0, unit: 'ms' }),
        'A client slower than this is dropped.',
        { default: '5000', requires: 'hasTelnetTimeout' },
      ),
      ...queueSettings('50'),
      ...APPENDER_SETTINGS,
    ],
    starters: [...values({ port: '2323' }), patternLayout()],
  },
  {
    name: 'log4net.Appender.RemotingAppender',
    label: '.NET Remoting',
    help: 'Sends batches of whole events to another process.',
    role: 'appender',
    traits: ['buffers'],
    requires: 'hasRemotingAppender',
    requiredSetting: 'sink',
    settings: [
      setting('sink', 'Sink', TEXT, 'The URL of the receiving object.', COMMON),
      ...BUFFER_SETTINGS,
      ...LAYOUT_FREE_SETTINGS,
    ],
    starters: values({ sink: 'tcp://localhost:8085/LoggingSink', bufferSize: '1' }),
  },
  {
    name: 'log4net.Appender.NetSendAppender',
    label: 'Net send',
    help: 'Pops up a message through the Messenger service, which Windows dropped after XP.',
    role: 'appender',
    traits: ['needsLayout'],
    requires: 'hasNetSendAppender',
    requiredSetting: 'recipient',
    needsOs: 'windows',
    settings: [
      setting('recipient', 'Recipient', TEXT, 'The user or machine to tell.', COMMON),
      setting('sender', 'Sender', TEXT, 'The name shown as the sender.'),
      setting('server', 'Server', TEXT, 'The machine that sends; unset, this one.'),
      SECURITY_CONTEXT,
      ...APPENDER_SETTINGS,
    ],
    starters: [...values({ recipient: 'operator', threshold: 'ERROR' }), patternLayout()],
  },
] satisfies TypeInfo[];
