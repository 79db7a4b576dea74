import { isOlder, type Release, type Runtime } from './releases';

/** The builds of log4net that have a behaviour. A field that is left out sets no limit. */
export interface Span {
  /** The first of the studio's releases that has it. */
  since?: Release;
  /** The first of the studio's releases that no longer has it. */
  until?: Release;
  runtime?: Runtime;
}

/**
 * Every difference between the builds of log4net. Code never compares releases: it asks `hasBehaviour`, and an entry of
 * the catalog names the row that it `requires`. Two differences share a row only if no release can have one alone.
 */
const BEHAVIOURS = {
  // Types and settings that only some builds have

  /** There are AspNetTraceAppender and the `%aspnet-…` converters. */
  hasAspNet: { runtime: 'netfx' },
  /** There is EventLogAppender. */
  hasEventLog: { runtime: 'netfx' },
  /** There is WindowsSecurityContext. */
  hasWindowsSecurityContext: { runtime: 'netfx' },
  /** There is RemotingAppender. */
  hasRemotingAppender: { until: '3', runtime: 'netfx' },
  /** There is NetSendAppender. */
  hasNetSendAppender: { until: '3' },
  /** There is the locking model NoLock. */
  hasNoLock: { since: '3' },
  /** DefaultLoggerFactory has a public constructor, so a config can name it. */
  hasPublicLoggerFactory: { since: '3' },
  /** EventLogAppender lets a config set `machineName`. */
  hasEventLogMachineName: { until: '3', runtime: 'netfx' },
  /** Buffers have `onlyFixPartialEventData`. */
  hasOnlyFixPartialEventData: { until: '3' },
  /** SmtpAppender has `locationInfo`, which does nothing. */
  hasSmtpLocationInfo: { until: '3' },
  /** SmtpAppender has `sendTimeoutMillis`. */
  hasSmtpTimeout: { since: '3' },
  /** RollingFileAppender and InterProcessLock have `lockTimeoutMillis`. */
  hasLockTimeout: { since: '3' },
  /** Filters that match text have `matchTimeoutMillis` and `timeoutDecision`. */
  hasRegexTimeout: { since: '3' },
  /** RemoteSyslogAppender and TelnetAppender send from a queue, which has settings. */
  hasSendQueue: { since: '3' },
  /** TelnetAppender has `listenAddress`. */
  hasTelnetListenAddress: { since: '3' },
  /** TelnetAppender has `sendTimeoutMillis`. */
  hasTelnetTimeout: { since: '3' },
  /** A config can set the fields that a console's colour mapping works out for itself. */
  exposesColourFields: { since: '3' },
  /** A config can set RollingFileAppender's own count of its backups. */
  exposesBackupCount: { since: '3' },
  /** A config can set the state of OnlyOnceErrorHandler. */
  exposesErrorHandlerState: { since: '3' },
  /** An appender's threshold is ALL until it is set, where other releases have none. */
  defaultsThresholdToAll: { since: '3' },

  // Reading a config

  /** Appenders start once the whole config is read, and not each as soon as it is built. */
  startsAppendersLast: { since: '3' },
  /** A logger's appenders are replaced after its element is read, which closes one that was written inside it. */
  replacesAppendersLast: { since: '3' },
  /** A `<converter>` without a name is refused. */
  refusesUnnamedConverter: { until: '3' },
  /** A `<mapping>` without a level is refused. */
  refusesMappingWithoutLevel: { until: '3' },
  /** A nested PatternString without a `conversionPattern` throws. */
  failsOnMissingPatternString: { until: '3' },
  /** `%username` in a PatternString throws anywhere but on Windows. */
  failsOnUserNameOffWindows: { until: '3', runtime: 'net' },

  // Events, filters and buffers

  /** `stringToMatch` is compared character by character, and not by the rules of a culture. */
  matchesTextOrdinally: { since: '3' },
  /** A thread that .NET named itself, such as a pool thread, prints as its number. */
  ignoresRuntimeThreadNames: { since: '3' },
  /** Every event has the properties log4net:UserName and log4net:Identity, whatever a buffer's `fix` says. */
  alwaysAddsAccountProperties: { until: '3' },
  /** An ExceptionEvaluator that takes subclasses throws when it has no `exceptionType`. */
  failsOnMissingExceptionType: { until: '3' },
  /** File and forwarding appenders take a buffer's batch whole, so a file rolls only between batches. */
  appendsBatchesWhole: { until: '3' },

  // Layouts

  /** A maximum width never cuts a surrogate pair in two. */
  keepsSurrogatePairsWhole: { since: '3' },
  /** Half a surrogate pair in a rendered event is written as `\uXXXX`. */
  escapesLoneSurrogates: { since: '3' },
  /** A converter for the caller's location throws when a buffer has dropped the location. */
  patternFailsOnLostLocation: { until: '3' },
  /** `%exception{targetsite}` prints nothing. */
  lacksExceptionTargetSite: { until: '3', runtime: 'net' },
  /** An XML layout throws on an element with a prefix, which each has by default. */
  xmlFailsOnPrefix: { until: '3', runtime: 'net' },
  /** An XML layout throws on a character that XML forbids. */
  xmlFailsOnInvalidCharacter: { until: '3', runtime: 'net' },
  /** An XML layout throws when a buffer has dropped the message. */
  xmlFailsOnLostMessage: { until: '3' },
  /** An XML layout throws when a buffer has dropped the location. */
  xmlFailsOnLostLocation: { until: '3' },
  /** An XML layout keeps surrogate pairs, and takes `invalidCharReplacement` as plain text. */
  xmlMasksWholeCharacters: { since: '3' },
  /** An XML layout replaces invalid characters in every attribute, and not only in XmlLayout's properties. */
  xmlMasksAllAttributes: { since: '3' },
  /** An XML layout leaves out an attribute whose value is empty. */
  xmlOmitsEmptyAttributes: { since: '3' },

  // Files

  /** `%NAME%` in a file's path is expanded, but only as the file is opened, after rolling has seen the path. */
  expandsPercentVariablesOnOpen: { since: '3' },
  /** A character that a file's encoding lacks is written as `\uXXXX`. */
  escapesUnencodableInFiles: { since: '3' },
  /** A roll counts one more backup even when the live file could not be renamed. */
  numbersBackupsAfterFailedRename: { until: '3' },
  /** After a failed rename, the appender keeps the live file and tries again later, where others empty it. */
  retriesFailedRename: { since: '3' },
  /** A roll overwrites `appendToFile`, so a file that then fails to open is emptied at the next try. */
  rollOverwritesAppendToFile: { until: '3' },
  /** `staticLogFileName` is turned off when a dated backup could be taken for a numbered one. */
  avoidsDatesLikeBackupNumbers: { since: '3' },
  /** At a start, backups with a date in their name are found whatever its letter case and the kept extension. */
  findsDatedBackupsExactly: { since: '3' },
  /** At a start, a file that only begins like the log file, or ends in a date, is not counted as a backup. */
  ignoresLookalikeBackups: { since: '3' },
  /** With changing names that count up and a kept extension, the oldest backup is sought in the wrong folder. */
  losesFolderOfOldestBackup: { until: '3' },

  // Other appenders

  /** AnsiColorTerminalAppender throws on an empty text. */
  ansiFailsOnEmptyText: { until: '3' },
  /** Text for a native API has its NULs and its lone surrogates escaped. */
  escapesNativeText: { since: '3' },
  /** An event log entry is cut to what is left beside the names of its log, source and machine, with an error. */
  fitsEventLogEntries: { since: '3' },
  /** AdoNetAppender reports an error when it has no `commandText`. */
  reportsMissingCommandText: { since: '3' },
  /** A database parameter's text is escaped, and cut to the parameter's size. */
  fitsParameterText: { since: '3' },
  /** A database parameter without a name fails each row. */
  failsOnUnnamedParameter: { since: '3' },
  /** A database parameter without a layout fails each row, where others write NULL. */
  failsOnParameterWithoutLayout: { until: '3' },
  /** A RawPropertyLayout without a key fails each row, where others write NULL. */
  failsOnPropertyLayoutWithoutKey: { until: '3' },
  /** A row that fails costs the rest of its batch, and in a transaction the whole batch. */
  abandonsBatchOnFailedRow: { until: '3' },
  /** SmtpAppender has `maxBodySize`, and sends a larger batch as several mails. */
  limitsMailBody: { since: '3' },
  /** SmtpPickupDirAppender writes a carriage return without a line feed as `\r`. */
  escapesBareCarriageReturn: { since: '3' },
  /** SmtpPickupDirAppender ends each file with a line that holds a dot. */
  endsPickupMailWithDot: { until: '3' },
  /** AdoNetAppender adds its parameters before it prepares the command. */
  preparesWithParameters: { since: '3' },
  /** UdpAppender sends UTF-16 until its encoding is set. */
  defaultsUdpToUtf16: { until: '3', runtime: 'net' },
  /** There is `maxDatagramSize`, and a longer text is cut, where others lose it. */
  cutsLongDatagrams: { since: '3' },
  /** A character that a datagram's encoding lacks is sent as `\uXXXX`. */
  escapesUnencodableInDatagrams: { since: '3' },
  /** The syslog appenders have `newLineHandling`. */
  hasNewLineHandling: { since: '3' },
  /** RemoteSyslogAppender sends a character outside printable ASCII as `\uXXXX`, where others drop it. */
  escapesSyslogText: { since: '3' },
  /** RemoteSyslogAppender takes control characters out of the identity. */
  cleansSyslogIdentity: { since: '3' },
  /** LocalSyslogAppender has `maxRecordSize`, and cuts a longer record. */
  cutsLongSyslogRecords: { since: '3' },
} satisfies Record<string, Span>;

export type Behaviour = keyof typeof BEHAVIOURS;

export function spanOf(behaviour: Behaviour): Span {
  return BEHAVIOURS[behaviour];
}

/** Code that runs for each event should ask once beforehand, and keep the answer. */
export function hasBehaviour(build: { log4net: Release; runtime: Runtime }, behaviour: Behaviour): boolean {
  const { since, until, runtime } = spanOf(behaviour);
  if (since !== undefined && isOlder(build.log4net, since)) return false;
  if (until !== undefined && !isOlder(build.log4net, until)) return false;
  return runtime === undefined || runtime === build.runtime;
}
