import type { BehaviourRow, Span } from './row';

/** Up to 2.0.9, the build for .NET was compiled for .NET Standard 1.3, which lacks much of the framework. */
const FULL_NET_BUILD: readonly Span[] = [{ since: '2.0.10', runtime: 'net' }];

/** What 1.2.10 lacks. The oldest recorded release has it, so no recording shows it coming. */
const AFTER_1_2_10 = { since: '2.0.0', isUnrecorded: true } as const;

/** Types, settings and converters that only some builds have. */
export const TYPE_BEHAVIOURS = {
  hasAspNet: { runtime: 'netfx' },
  hasEventLog: { runtime: 'netfx' },
  hasWindowsSecurityContext: { runtime: 'netfx' },
  hasFrameworkAppenders: { runtime: 'netfx', also: FULL_NET_BUILD },
  hasNetSendAppender: { until: '3.0.0', runtime: 'netfx', also: [{ since: '2.0.10', until: '3.0.0', runtime: 'net' }] },
  hasRemotingAppender: { until: '3.0.0', runtime: 'netfx' },
  hasMailPriority: { since: '1.2.10', isUnrecorded: true },
  hasXmlEscaping: { since: '1.2.10', isUnrecorded: true },
  hasRepositoryProperties: { since: '1.2.10', isUnrecorded: true },
  hasPreservedExtension: AFTER_1_2_10,
  hasDateTimeStrategy: AFTER_1_2_10,
  hasInterProcessLock: AFTER_1_2_10,
  hasNamedConnections: AFTER_1_2_10,
  hasMailCopiesAndSsl: AFTER_1_2_10,
  hasMoreEvaluators: AFTER_1_2_10,
  hasTraceCategory: AFTER_1_2_10,
  hasEventLogIds: { ...AFTER_1_2_10, runtime: 'netfx' },
  hasConverterProperties: AFTER_1_2_10,
  hasConfigurationMessages: AFTER_1_2_10,
  hasAspNetConverters: { since: '2.0.0', runtime: 'netfx' },
  hasStackTraceConverters: { since: '2.0.0', runtime: 'netfx', also: FULL_NET_BUILD },
  hasFolderConverter: { since: '2.0.0', runtime: 'netfx', also: FULL_NET_BUILD },
  hasManagedColours: { since: '2.0.1' },
  hasDynamicPatternLayout: { since: '2.0.1' },
  hasMailEncodings: { since: '2.0.1' },
  hasLightColours: { since: '2.0.1' },
  hasPickupExtension: { since: '2.0.4' },
  hasAppSettingConverter: { since: '2.0.6', runtime: 'netfx', also: FULL_NET_BUILD },
  hasDebugCategory: { since: '2.0.8' },
  hasNoLock: { since: '2.0.16' },
  hasPublicLoggerFactory: { since: '3.0.0' },
  hasEventLogMachineName: { until: '3.0.0', runtime: 'netfx' },
  hasOnlyFixPartialEventData: { until: '3.0.0' },
  hasSmtpLocationInfo: { until: '3.0.0' },
  exposesColourFields: { since: '3.0.0' },
  exposesBackupCount: { since: '3.0.0' },
  exposesErrorHandlerState: { since: '3.0.0' },
  defaultsThresholdToAll: { since: '3.0.0' },
  hasLocalNewLineHandling: { since: '3.4.0' },
  hasSmtpTimeout: { since: '3.4.0' },
  hasLockTimeout: { since: '3.4.0' },
  hasRegexTimeout: { since: '3.4.0' },
  hasSendQueue: { since: '3.4.0' },
  hasTelnetListenAddress: { since: '3.4.0' },
  hasTelnetTimeout: { since: '3.4.0' },
} satisfies Record<string, BehaviourRow>;
