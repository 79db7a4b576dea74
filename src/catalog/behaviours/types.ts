import type { BehaviourRow, Span } from './row';

/** Up to 2.0.9, the build for .NET was compiled for .NET Standard 1.3, which lacks much of the framework. */
const FULL_NET_BUILD: readonly Span[] = [{ since: '2.0.10', runtime: 'net' }];

/** What 1.2.10 lacks. The oldest recorded release has it, so no recording shows it coming. */
const AFTER_1_2_10 = { since: '2.0.0', isUnrecorded: true } as const;

/** Types, settings and converters that only some builds have. */
export const TYPE_BEHAVIOURS = {
  hasAspNet: { says: 'There is AspNetTraceAppender.', runtime: 'netfx' },
  hasEventLog: { says: 'There is EventLogAppender.', runtime: 'netfx' },
  hasWindowsSecurityContext: { says: 'There is WindowsSecurityContext.', runtime: 'netfx' },
  hasFrameworkAppenders: {
    says: 'There are AdoNetAppender, SmtpAppender and ColoredConsoleAppender.',
    runtime: 'netfx',
    also: FULL_NET_BUILD,
  },
  hasNetSendAppender: {
    says: 'There is NetSendAppender.',
    until: '3.0.0',
    runtime: 'netfx',
    also: [{ since: '2.0.10', until: '3.0.0', runtime: 'net' }],
  },
  hasRemotingAppender: { says: 'There is RemotingAppender.', until: '3.0.0', runtime: 'netfx' },
  hasMailPriority: { says: 'SmtpAppender has `priority`.', since: '1.2.10', isUnrecorded: true },
  hasXmlEscaping: {
    says: 'XML layouts have `invalidCharReplacement` and the Base64 settings.',
    since: '1.2.10',
    isUnrecorded: true,
  },
  hasRepositoryProperties: { says: '`<log4net>` can hold a `<property>`.', since: '1.2.10', isUnrecorded: true },
  hasPreservedExtension: { says: 'RollingFileAppender has `preserveLogFileNameExtension`.', ...AFTER_1_2_10 },
  hasDateTimeStrategy: { says: 'RollingFileAppender has `dateTimeStrategy`.', ...AFTER_1_2_10 },
  hasInterProcessLock: { says: 'There is the locking model InterProcessLock.', ...AFTER_1_2_10 },
  hasNamedConnections: { says: 'AdoNetAppender has `connectionStringName` and `appSettingsKey`.', ...AFTER_1_2_10 },
  hasMailCopiesAndSsl: { says: 'SmtpAppender has `cc`, `bcc`, `replyTo` and `enableSsl`.', ...AFTER_1_2_10 },
  hasMoreEvaluators: { says: 'There are TimeEvaluator and ExceptionEvaluator.', ...AFTER_1_2_10 },
  hasTraceCategory: { says: 'The trace appenders have `category`.', ...AFTER_1_2_10 },
  hasEventLogIds: { says: 'EventLogAppender has `eventId` and `category`.', ...AFTER_1_2_10, runtime: 'netfx' },
  hasConverterProperties: { says: 'A `<converter>` can hold a `<property>`.', ...AFTER_1_2_10 },
  hasConfigurationMessages: { says: 'The repository keeps its `configurationMessages`.', ...AFTER_1_2_10 },
  hasAspNetConverters: { says: 'There are the `%aspnet-…` converters.', since: '2.0.0', runtime: 'netfx' },
  hasStackTraceConverters: {
    says: 'There are `%stacktrace` and `%stacktracedetail`.',
    since: '2.0.0',
    runtime: 'netfx',
    also: FULL_NET_BUILD,
  },
  hasFolderConverter: {
    says: 'PatternString has `%envFolderPath`.',
    since: '2.0.0',
    runtime: 'netfx',
    also: FULL_NET_BUILD,
  },
  hasManagedColours: { says: 'There is ManagedColoredConsoleAppender.', since: '2.0.1' },
  hasDynamicPatternLayout: { says: 'There is DynamicPatternLayout.', since: '2.0.1' },
  hasMailEncodings: { says: 'SmtpAppender has `subjectEncoding` and `bodyEncoding`.', since: '2.0.1' },
  hasLightColours: { says: 'AnsiColorTerminalAppender has the attribute `Light`.', since: '2.0.1' },
  hasPickupExtension: { says: 'SmtpPickupDirAppender has `fileExtension`.', since: '2.0.4' },
  hasAppSettingConverter: {
    says: 'PatternString has `%appSetting`.',
    since: '2.0.6',
    runtime: 'netfx',
    also: FULL_NET_BUILD,
  },
  hasDebugCategory: { says: 'DebugAppender has `category`.', since: '2.0.8' },
  hasNoLock: { says: 'There is the locking model NoLock.', since: '2.0.16' },
  hasPublicLoggerFactory: { says: 'A config can name DefaultLoggerFactory.', since: '3.0.0' },
  hasEventLogMachineName: { says: 'EventLogAppender has `machineName`.', until: '3.0.0', runtime: 'netfx' },
  hasOnlyFixPartialEventData: { says: 'Buffers have `onlyFixPartialEventData`.', until: '3.0.0' },
  hasSmtpLocationInfo: { says: 'SmtpAppender has `locationInfo`, which does nothing.', until: '3.0.0' },
  exposesColourFields: {
    says: "A config can set the fields that a console's colour mapping works out for itself.",
    since: '3.0.0',
  },
  exposesBackupCount: { says: "A config can set RollingFileAppender's own count of its backups.", since: '3.0.0' },
  exposesErrorHandlerState: { says: 'A config can set the state of OnlyOnceErrorHandler.', since: '3.0.0' },
  defaultsThresholdToAll: { says: "An appender's threshold is ALL until it is set.", since: '3.0.0' },
  hasLocalNewLineHandling: { says: 'LocalSyslogAppender has `newLineHandling`.', since: '3.4.0' },
  hasSmtpTimeout: { says: 'SmtpAppender has `sendTimeoutMillis`.', since: '3.4.0' },
  hasLockTimeout: { says: 'RollingFileAppender and InterProcessLock have `lockTimeoutMillis`.', since: '3.4.0' },
  hasRegexTimeout: { says: 'Filters that match text have `matchTimeoutMillis` and `timeoutDecision`.', since: '3.4.0' },
  hasSendQueue: {
    says: 'RemoteSyslogAppender and TelnetAppender have `sendQueueSize` and `enqueueTimeoutMillis`.',
    since: '3.4.0',
  },
  hasTelnetListenAddress: { says: 'TelnetAppender has `listenAddress`.', since: '3.4.0' },
  hasTelnetTimeout: { says: 'TelnetAppender has `sendTimeoutMillis`.', since: '3.4.0' },
} satisfies Record<string, BehaviourRow>;
