import type { BehaviourRow } from './row';

/** Other appenders. */
export const APPENDER_BEHAVIOURS = {
  ansiFailsOnEmptyText: { says: 'AnsiColorTerminalAppender throws on an empty text.', until: '3.0.0' },
  escapesNativeText: { says: 'Text for a native API has its NULs and its lone surrogates escaped.', since: '3.0.0' },
  fitsEventLogEntries: {
    says: 'An event log entry is cut to what is left beside the names of its log, source and machine, with an error.',
    since: '3.0.0',
  },
  reportsMissingCommandText: { says: 'AdoNetAppender reports an error when it has no `commandText`.', since: '3.0.0' },
  fitsParameterText: {
    says: "A database parameter's text is escaped, and cut to the parameter's size.",
    since: '3.0.0',
  },
  failsOnUnnamedParameter: { says: 'A database parameter without a name fails each row.', since: '3.0.0' },
  failsOnParameterWithoutLayout: {
    says: 'A database parameter without a layout fails each row, where others write NULL.',
    until: '3.0.0',
  },
  failsOnPropertyLayoutWithoutKey: {
    says: 'A RawPropertyLayout without a key fails each row, where others write NULL.',
    until: '3.0.0',
  },
  abandonsBatchOnFailedRow: {
    says: 'A row that fails costs the rest of its batch, and in a transaction the whole batch.',
    until: '3.0.0',
  },
  limitsMailBody: {
    says: 'SmtpAppender has `maxBodySize`, and sends a larger batch as several mails.',
    since: '3.0.0',
  },
  escapesBareCarriageReturn: {
    says: 'SmtpPickupDirAppender writes a carriage return without a line feed as `\\r`.',
    since: '3.0.0',
  },
  endsPickupMailWithDot: { says: 'SmtpPickupDirAppender ends each file with a line that holds a dot.', until: '3.0.0' },
  preparesWithParameters: {
    says: 'AdoNetAppender adds its parameters before it prepares the command.',
    since: '3.0.0',
  },
  defaultsUdpToUtf16: { says: 'UdpAppender sends UTF-16 until its encoding is set.', until: '3.0.0', runtime: 'net' },
  cutsLongDatagrams: {
    says: 'There is `maxDatagramSize`, and a longer text is cut, where others lose it.',
    since: '3.0.0',
  },
  escapesUnencodableInDatagrams: {
    says: "A character that a datagram's encoding lacks is sent as `\\uXXXX`.",
    since: '3.0.0',
  },
  hasNewLineHandling: { says: 'The syslog appenders have `newLineHandling`.', since: '3.0.0' },
  escapesSyslogText: {
    says: 'RemoteSyslogAppender sends a character outside printable ASCII as `\\uXXXX`, where others drop it.',
    since: '3.0.0',
  },
  cleansSyslogIdentity: { says: 'RemoteSyslogAppender takes control characters out of the identity.', since: '3.0.0' },
  cutsLongSyslogRecords: { says: 'LocalSyslogAppender has `maxRecordSize`, and cuts a longer record.', since: '3.0.0' },
} satisfies Record<string, BehaviourRow>;
