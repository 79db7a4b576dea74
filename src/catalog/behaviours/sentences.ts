import type { Behaviour } from './behaviours';

/**
 * What the builds that have each behaviour do, in a sentence for users. Code stands in backticks. The sentences are apart
 * from the rows because the page's first download needs the rows alone.
 */
export const SENTENCES: Readonly<Record<Behaviour, string>> = {
  // Types and settings that only some builds have
  hasAspNet: 'There is AspNetTraceAppender.',
  hasEventLog: 'There is EventLogAppender.',
  hasWindowsSecurityContext: 'There is WindowsSecurityContext.',
  hasFrameworkAppenders: 'There are AdoNetAppender, SmtpAppender and ColoredConsoleAppender.',
  hasNetSendAppender: 'There is NetSendAppender.',
  hasRemotingAppender: 'There is RemotingAppender.',
  hasMailPriority: 'SmtpAppender has `priority`.',
  hasXmlEscaping: 'XML layouts have `invalidCharReplacement` and the Base64 settings.',
  hasRepositoryProperties: '`<log4net>` can hold a `<property>`.',
  hasPreservedExtension: 'RollingFileAppender has `preserveLogFileNameExtension`.',
  hasDateTimeStrategy: 'RollingFileAppender has `dateTimeStrategy`.',
  hasInterProcessLock: 'There is the locking model InterProcessLock.',
  hasNamedConnections: 'AdoNetAppender has `connectionStringName` and `appSettingsKey`.',
  hasMailCopiesAndSsl: 'SmtpAppender has `cc`, `bcc`, `replyTo` and `enableSsl`.',
  hasMoreEvaluators: 'There are TimeEvaluator and ExceptionEvaluator.',
  hasTraceCategory: 'The trace appenders have `category`.',
  hasEventLogIds: 'EventLogAppender has `eventId` and `category`.',
  hasConverterProperties: 'A `<converter>` can hold a `<property>`.',
  hasConfigurationMessages: 'The repository keeps its `configurationMessages`.',
  hasAspNetConverters: 'There are the `%aspnet-…` converters.',
  hasStackTraceConverters: 'There are `%stacktrace` and `%stacktracedetail`.',
  hasFolderConverter: 'PatternString has `%envFolderPath`.',
  hasManagedColours: 'There is ManagedColoredConsoleAppender.',
  hasDynamicPatternLayout: 'There is DynamicPatternLayout.',
  hasMailEncodings: 'SmtpAppender has `subjectEncoding` and `bodyEncoding`.',
  hasLightColours: 'AnsiColorTerminalAppender has the attribute `Light`.',
  hasPickupExtension: 'SmtpPickupDirAppender has `fileExtension`.',
  hasAppSettingConverter: 'PatternString has `%appSetting`.',
  hasDebugCategory: 'DebugAppender has `category`.',
  hasNoLock: 'There is the locking model NoLock.',
  hasPublicLoggerFactory: 'A config can name DefaultLoggerFactory.',
  hasEventLogMachineName: 'EventLogAppender has `machineName`.',
  hasOnlyFixPartialEventData: 'Buffers have `onlyFixPartialEventData`.',
  hasSmtpLocationInfo: 'SmtpAppender has `locationInfo`, which does nothing.',
  exposesColourFields: "A config can set the fields that a console's colour mapping works out for itself.",
  exposesBackupCount: "A config can set RollingFileAppender's own count of its backups.",
  exposesErrorHandlerState: 'A config can set the state of OnlyOnceErrorHandler.',
  defaultsThresholdToAll: "An appender's threshold is ALL until it is set.",
  hasLocalNewLineHandling: 'LocalSyslogAppender has `newLineHandling`.',
  hasSmtpTimeout: 'SmtpAppender has `sendTimeoutMillis`.',
  hasLockTimeout: 'RollingFileAppender and InterProcessLock have `lockTimeoutMillis`.',
  hasRegexTimeout: 'Filters that match text have `matchTimeoutMillis` and `timeoutDecision`.',
  hasSendQueue: 'RemoteSyslogAppender and TelnetAppender have `sendQueueSize` and `enqueueTimeoutMillis`.',
  hasTelnetListenAddress: 'TelnetAppender has `listenAddress`.',
  hasTelnetTimeout: 'TelnetAppender has `sendTimeoutMillis`.',

  // Reading a config
  needsValueAttribute: 'Only the `value` attribute gives a value, and not the text of an element.',
  matchesVariableCase: '`${NAME}` must match in letter case, on Windows too.',
  expandsEntities: 'The entities that a DOCTYPE declares are expanded.',
  keepsVariablesAsTyped: '`${NAME}` is not expanded.',
  startsPathsAtWorkingFolder: "A relative path starts at the working folder, and not at the application's.",
  ignoresAppSettings: 'log4net reads no appSettings, such as `log4net.NullText`.',
  needsAssemblyOfForeignType: "A type that is not log4net's own is found only if its name has the assembly.",
  lacksNamesInPatternString: '`%appdomain`, `%username` and `%identity` in a PatternString print NOT AVAILABLE.',
  failsOnUserNameOffWindows: '`%username` in a PatternString throws anywhere but on Windows.',
  refusesUnnamedConverter: 'A `<converter>` without a name is refused.',
  refusesMappingWithoutLevel: 'A `<mapping>` without a level is refused.',
  failsOnMissingPatternString: 'A nested PatternString without a `conversionPattern` throws.',
  skipsPatternStringValue: 'A setting whose `value` is a PatternString is skipped.',
  needsRepositoryToConfigure: 'XmlConfigurator must be given a repository, and reads no section of App.config.',
  readsWatchSetting: 'log4net reads the appSetting `log4net.Config.Watch`.',
  replacesAppendersLast:
    "A logger's appenders are replaced after its element is read, which closes one that was written inside it.",
  startsAppendersLast: 'Appenders start only once the whole config is read.',

  // Events, filters and buffers
  failsOnLeadingDot: 'Asking for a logger whose name starts with a dot throws.',
  matchesTextOrdinally: '`stringToMatch` is compared character by character, and not by the rules of a culture.',
  ignoresPoolThreadName: 'A thread named ".NET ThreadPool Worker" prints as its number.',
  ignoresShortPoolThreadName: 'A thread named ".NET TP Worker" prints as its number.',
  ignoresRuntimeThreadNames: 'Any thread whose name starts with ".NET " prints as its number.',
  eventsLackLocation: "The caller's class, method, file and line print as `?`.",
  eventsLackNames: "An event's user name, identity and application name are NOT AVAILABLE.",
  eventsFailOnUserNameOffWindows:
    "Anywhere but on Windows, reading an event's user name or any property throws, so a buffer loses the event.",
  buffersDropUserName: 'A buffer drops the user name unless its `fix` names it.',
  alwaysAddsAccountProperties: 'Every event has the properties log4net:UserName and log4net:Identity.',
  addsFixedAccountProperties:
    "An event has the properties log4net:UserName and log4net:Identity only if a buffer's `fix` names them.",
  readsLogicalPropertiesLate:
    'A buffered event whose properties were not fixed sees later changes to LogicalThreadContext.',
  failsOnMissingExceptionType: 'An ExceptionEvaluator that takes subclasses throws when it has no `exceptionType`.',
  measuresIntervalInLocalTime:
    'A TimeEvaluator counts in local time, so it fires early or late when the clocks change.',
  appendsBatchesWhole:
    "File and forwarding appenders take a buffer's batch whole, so a file rolls only between batches.",

  // Layouts
  keepsSurrogatePairsWhole: 'A maximum width never cuts a surrogate pair in two.',
  escapesLoneSurrogates: 'Half a surrogate pair in a rendered event is written as `\\uXXXX`.',
  sharesNamedDateText:
    'Within one second, the date formats ISO8601, ABSOLUTE and DATE all print as the first that was used.',
  keepsStaleNamedDates:
    'When two of the date formats ISO8601, ABSOLUTE and DATE are in use, one can print an earlier time.',
  patternFailsOnLostLocation: "A converter for the caller's location throws when a buffer has dropped the location.",
  typeFailsOnLostLocation: '`%type` throws when a buffer has dropped the location.',
  printsShortStackClasses: '`%stacktrace` prints classes without their namespace.',
  failsOnShallowStack: '`%stacktrace` throws when it asks for more frames than the stack has.',
  ignoresExceptionOption: '`%exception` prints the whole exception, whatever option such as `{message}` it has.',
  lacksExceptionTargetSite: '`%exception{targetsite}` prints nothing.',
  xmlFailsOnPrefix: 'XmlLayout throws on every event unless its `prefix` is empty.',
  log4jLayoutFails: 'XmlLayoutSchemaLog4j throws on every event.',
  log4jMisnamesThrowable: 'XmlLayoutSchemaLog4j writes an exception as `<log4j:data>`, and not as `<log4j:throwable>`.',
  log4jOmitsEmptyValues: 'XmlLayoutSchemaLog4j writes no `value` for an empty property.',
  xmlFailsOnInvalidCharacter: 'An XML layout throws on a character that XML forbids, where it does not replace it.',
  xmlFailsOnLostMessage: 'An XML layout throws when a buffer has dropped the message.',
  xmlFailsOnLostLocation: 'An XML layout throws when a buffer has dropped the location.',
  xmlClosesFailedEvent: 'An XML layout that throws still closes the elements that it began.',
  xmlMasksAsianText:
    'An XML layout replaces the characters from U+0800 to U+D7FF, such as Chinese, as if they were invalid.',
  xmlMasksWholeCharacters: 'An XML layout keeps surrogate pairs, and takes `invalidCharReplacement` as plain text.',
  xmlMasksAllAttributes: 'An XML layout replaces invalid characters in every attribute.',
  xmlOmitsEmptyAttributes: 'An XML layout leaves out an attribute whose value is empty.',

  // Files
  expandsPercentVariablesOnOpen:
    "`%NAME%` in a file's path is expanded as the file is opened, but rolling never sees the expanded path.",
  escapesUnencodableInFiles: "A character that a file's encoding lacks is written as `\\uXXXX`.",
  failsWithoutFile: 'A FileAppender without `file` is an internal error, and not just a warning.',
  namesMutexAtStart: 'InterProcessLock on an appender without `file` is an internal error.',
  interProcessLockStopsAtRoll:
    'With InterProcessLock, nothing more is written after a roll by size, or by date with a static name.',
  interProcessLockReportsRoll:
    'With InterProcessLock, a roll by size, or by date with a static name, reports an error but loses nothing.',
  retriesFailedRename: 'When the live file cannot be renamed, it is not emptied, and the rename is tried again later.',
  minimalLockRetriesOnClose:
    'MinimalLock tries again at closing to open a file that it could not open, and may empty it then.',
  numbersBackupsAfterFailedRename: 'A roll counts one more backup even when the live file could not be renamed.',
  rollOverwritesAppendToFile:
    'A roll turns `appendToFile` off, so a file that then fails to open is emptied at the next try.',
  avoidsDatesLikeBackupNumbers:
    '`staticLogFileName` is turned off when a dated backup could be taken for a numbered one.',
  forgetsBackupsAtStart: 'A start finds no numbered backups, so later rolls overwrite them.',
  failsOnFolderWithFiles:
    'A RollingFileAppender whose `file` ends in a slash fails to start once that folder holds a file.',
  findsDatedBackupsExactly:
    'A start finds the backups of the current date by their whole name, even if `datePattern` holds the extension.',
  missesDatedBackupsWithCapitals:
    'With changing names, a start misses the backups of a date that has a capital letter, such as `Mar`.',
  missesDatedBackupsWithExtension:
    'With changing names and a kept extension, a start misses the backups of the current date.',
  seeksBackupsAfterDot: 'With a kept extension, a start misses the backups whose date does not begin with a dot.',
  ignoresLookalikeBackups:
    'At a start, a file that only begins like the log file, or ends in a date, is not counted as a backup.',
  ignoresLongerBackupNames:
    'With a static name, a start counts only the backups that add nothing but a number to that name.',
  dropsExtensionAtStart:
    'A roll by date at a start puts the date after the extension, despite `preserveLogFileNameExtension`.',
  missesOldestBackupWithExtension:
    'With changing names that count up and a kept extension, the oldest backup is never deleted.',
  losesFolderOfOldestBackup:
    'With changing names that count up and a kept extension, the oldest backup is sought in the wrong folder.',
  numbersEveryOpening:
    'Changing names that count up begin at 1, take a new number at each start, and are never deleted.',
  rollsMonthFromStart:
    'A monthly roll comes a month after the day of the start or the last roll, and not on the first.',

  // Other appenders
  ansiFailsOnEmptyText: 'AnsiColorTerminalAppender throws on an empty text.',
  escapesNativeText: 'Text for a native API has its NULs escaped.',
  escapesTraceText: 'TraceAppender and DebugAppender write a NUL as `\\0`.',
  readsCategoryProperty: "EventLogAppender takes an entry's category from the property Category.",
  cutsEntriesAt32000: 'An event log entry is cut at 32,000 characters.',
  fitsEventLogEntries:
    'An event log entry is cut to what is left beside the names of its log, source and machine, with an error.',
  reportsMissingCommandText: 'AdoNetAppender reports an error when it has no `commandText`.',
  runsBlankCommandText: 'AdoNetAppender runs a `commandText` that is only white space.',
  neverAddsParameters: 'AdoNetAppender never adds its parameters to the command, so every row fails.',
  preparesWithParameters: 'AdoNetAppender adds its parameters before it prepares the command.',
  fitsParameterText: "A database parameter's text is escaped, and cut to the parameter's size.",
  failsOnUnnamedParameter: 'A database parameter without a name fails each row.',
  failsOnParameterWithoutLayout: 'A database parameter without a layout fails each row.',
  failsOnPropertyLayoutWithoutKey: 'A RawPropertyLayout without a key fails each row.',
  abandonsBatchOnFailedRow: 'A row that fails costs the rest of its batch, and in a transaction the whole batch.',
  trimsAddressSeparators: 'SmtpAppender ignores a comma or semicolon at either end of a list of addresses.',
  limitsMailBody: 'SmtpAppender has `maxBodySize`, and sends a larger batch as several mails.',
  escapesBareCarriageReturn: 'SmtpPickupDirAppender writes a carriage return without a line feed as `\\r`.',
  endsPickupMailWithDot: 'SmtpPickupDirAppender ends each file with a line that holds a dot.',
  defaultsUdpToUtf16: 'UdpAppender sends UTF-16 until its encoding is set.',
  cutsLongDatagrams: 'A text that is longer than `maxDatagramSize` is cut to fit its datagram.',
  escapesUnencodableInDatagrams: "A character that a datagram's encoding lacks is sent as `\\uXXXX`.",
  sendsSyslogTextAsItIs:
    'RemoteSyslogAppender sends an event as one datagram, with its line ends and control characters.',
  hasNewLineHandling:
    'RemoteSyslogAppender has `newLineHandling`, and by default escapes line ends instead of splitting at them.',
  escapesSyslogText:
    'RemoteSyslogAppender sends a character outside printable ASCII as `\\uXXXX` instead of dropping it.',
  cleansSyslogIdentity: 'RemoteSyslogAppender takes control characters out of the identity.',
  cutsLongSyslogRecords: 'LocalSyslogAppender has `maxRecordSize`, and cuts a longer record.',
};
