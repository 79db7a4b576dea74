import type { BehaviourRow } from './row';

/** Types and settings that only some builds have. */
export const TYPE_BEHAVIOURS = {
  hasAspNet: { says: 'There are AspNetTraceAppender and the `%aspnet-…` converters.', runtime: 'netfx' },
  hasEventLog: { says: 'There is EventLogAppender.', runtime: 'netfx' },
  hasWindowsSecurityContext: { says: 'There is WindowsSecurityContext.', runtime: 'netfx' },
  hasRemotingAppender: { says: 'There is RemotingAppender.', until: '3.0.0', runtime: 'netfx' },
  hasNetSendAppender: { says: 'There is NetSendAppender.', until: '3.0.0' },
  hasNoLock: { says: 'There is the locking model NoLock.', since: '3.0.0' },
  hasPublicLoggerFactory: {
    says: 'DefaultLoggerFactory has a public constructor, so a config can name it.',
    since: '3.0.0',
  },
  hasEventLogMachineName: {
    says: 'EventLogAppender lets a config set `machineName`.',
    until: '3.0.0',
    runtime: 'netfx',
  },
  hasOnlyFixPartialEventData: { says: 'Buffers have `onlyFixPartialEventData`.', until: '3.0.0' },
  hasSmtpLocationInfo: { says: 'SmtpAppender has `locationInfo`, which does nothing.', until: '3.0.0' },
  hasSmtpTimeout: { says: 'SmtpAppender has `sendTimeoutMillis`.', since: '3.0.0' },
  hasLockTimeout: { says: 'RollingFileAppender and InterProcessLock have `lockTimeoutMillis`.', since: '3.0.0' },
  hasRegexTimeout: { says: 'Filters that match text have `matchTimeoutMillis` and `timeoutDecision`.', since: '3.0.0' },
  hasSendQueue: {
    says: 'RemoteSyslogAppender and TelnetAppender send from a queue, which has settings.',
    since: '3.0.0',
  },
  hasTelnetListenAddress: { says: 'TelnetAppender has `listenAddress`.', since: '3.0.0' },
  hasTelnetTimeout: { says: 'TelnetAppender has `sendTimeoutMillis`.', since: '3.0.0' },
  exposesColourFields: {
    says: "A config can set the fields that a console's colour mapping works out for itself.",
    since: '3.0.0',
  },
  exposesBackupCount: { says: "A config can set RollingFileAppender's own count of its backups.", since: '3.0.0' },
  exposesErrorHandlerState: { says: 'A config can set the state of OnlyOnceErrorHandler.', since: '3.0.0' },
  defaultsThresholdToAll: {
    says: "An appender's threshold is ALL until it is set, where other releases have none.",
    since: '3.0.0',
  },
} satisfies Record<string, BehaviourRow>;
