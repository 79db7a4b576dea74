import type { BehaviourRow } from './row';

/** Other appenders. */
export const APPENDER_BEHAVIOURS = {
  ansiFailsOnEmptyText: { says: 'AnsiColorTerminalAppender throws on an empty text.', until: '3.4.0' },
  escapesNativeText: { says: 'Text for a native API has its NULs escaped.', since: '3.4.0' },
  escapesTraceText: { says: 'TraceAppender and DebugAppender write a NUL as `\\0`.', since: '3.6.0' },
  readsCategoryProperty: {
    says: "EventLogAppender takes an entry's category from the property Category.",
    since: '2.0.0',
    isUnrecorded: true,
  },
  cutsEntriesAt32000: { says: 'An event log entry is cut at 32,000 characters.', until: '2.0.1' },
  fitsEventLogEntries: {
    says: 'An event log entry is cut to what is left beside the names of its log, source and machine, with an error.',
    since: '3.4.0',
  },
  reportsMissingCommandText: { says: 'AdoNetAppender reports an error when it has no `commandText`.', since: '3.4.0' },
  runsBlankCommandText: { says: 'AdoNetAppender runs a `commandText` that is only white space.', until: '2.0.4' },
  neverAddsParameters: {
    says: 'AdoNetAppender never adds its parameters to the command, so every row fails.',
    since: '2.0.4',
    until: '2.0.5',
    isUnrecorded: true,
  },
  preparesWithParameters: {
    says: 'AdoNetAppender adds its parameters before it prepares the command.',
    since: '2.0.14',
    also: [{ until: '2.0.4' }],
  },
  fitsParameterText: {
    says: "A database parameter's text is escaped, and cut to the parameter's size.",
    since: '3.6.0',
  },
  failsOnUnnamedParameter: { says: 'A database parameter without a name fails each row.', since: '3.0.0' },
  failsOnParameterWithoutLayout: { says: 'A database parameter without a layout fails each row.', until: '3.0.0' },
  failsOnPropertyLayoutWithoutKey: { says: 'A RawPropertyLayout without a key fails each row.', until: '3.0.0' },
  abandonsBatchOnFailedRow: {
    says: 'A row that fails costs the rest of its batch, and in a transaction the whole batch.',
    until: '3.4.0',
  },
  trimsAddressSeparators: {
    says: 'SmtpAppender ignores a comma or semicolon at either end of a list of addresses.',
    since: '2.0.4',
  },
  limitsMailBody: {
    says: 'SmtpAppender has `maxBodySize`, and sends a larger batch as several mails.',
    since: '3.6.0',
  },
  escapesBareCarriageReturn: {
    says: 'SmtpPickupDirAppender writes a carriage return without a line feed as `\\r`.',
    since: '3.6.0',
  },
  endsPickupMailWithDot: { says: 'SmtpPickupDirAppender ends each file with a line that holds a dot.', until: '3.4.0' },
  defaultsUdpToUtf16: { says: 'UdpAppender sends UTF-16 until its encoding is set.', until: '3.0.0', runtime: 'net' },
  cutsLongDatagrams: {
    says: 'A text that is longer than `maxDatagramSize` is cut to fit its datagram.',
    since: '3.4.0',
  },
  escapesUnencodableInDatagrams: {
    says: "A character that a datagram's encoding lacks is sent as `\\uXXXX`.",
    since: '3.6.0',
  },
  sendsSyslogTextAsItIs: {
    says: 'RemoteSyslogAppender sends an event as one datagram, with its line ends and control characters.',
    until: '2.0.1',
  },
  hasNewLineHandling: {
    says: 'RemoteSyslogAppender has `newLineHandling`, and by default escapes line ends instead of splitting at them.',
    since: '3.3.0',
  },
  escapesSyslogText: {
    says: 'RemoteSyslogAppender sends a character outside printable ASCII as `\\uXXXX` instead of dropping it.',
    since: '3.4.0',
  },
  cleansSyslogIdentity: { says: 'RemoteSyslogAppender takes control characters out of the identity.', since: '3.4.0' },
  cutsLongSyslogRecords: { says: 'LocalSyslogAppender has `maxRecordSize`, and cuts a longer record.', since: '3.6.0' },
} satisfies Record<string, BehaviourRow>;
