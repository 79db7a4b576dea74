import type { Component } from '../../../config/model';
import { objectOf, settingOf } from '../../../config/values';
import type { Answers } from '../answer';
import type { AppenderFacts } from '../appender-facts';

const parametersOf = (it: AppenderFacts): Component[] =>
  it.is('AdoNetAppender') ? it.partsOf('AdoNetAppenderParameter') : [];

export const APPENDER_ANSWERS: Answers = {
  ansiFailsOnEmptyText: (it) => it.is('AnsiColorTerminalAppender') && 'rare',
  escapesNativeText: (it) => it.is('EventLogAppender', 'OutputDebugStringAppender', 'LocalSyslogAppender') && 'rare',
  escapesTraceText: (it) => it.is('TraceAppender', 'DebugAppender') && 'rare',
  readsCategoryProperty: (it) => it.is('EventLogAppender') && 'rare',
  cutsEntriesAt32000: (it) => it.is('EventLogAppender') && 'rare',
  runsBlankCommandText: (it) => it.is('AdoNetAppender') && /^\s+$/.test(it.text('commandText')) && 'rare',
  neverAddsParameters: (it) => parametersOf(it).length > 0 && 'major',
  fitsEventLogEntries: (it) => it.is('EventLogAppender') && 'rare',
  reportsMissingCommandText: (it) => it.is('AdoNetAppender') && it.text('commandText').trim() === '' && 'minor',
  fitsParameterText: (it) => parametersOf(it).length > 0 && (it.sets('size') ? 'minor' : 'rare'),
  failsOnUnnamedParameter: (it) => parametersOf(it).some((part) => !settingOf(part, 'parameterName')) && 'major',
  failsOnParameterWithoutLayout: (it) => parametersOf(it).some((part) => !objectOf(part, 'layout')) && 'major',
  failsOnPropertyLayoutWithoutKey: (it) =>
    it.partsOf('RawPropertyLayout').some((part) => !settingOf(part, 'key')) && 'major',
  abandonsBatchOnFailedRow: (it) => it.is('AdoNetAppender') && 'rare',
  trimsAddressSeparators: (it) =>
    it.is('SmtpAppender') && ['to', 'cc', 'bcc'].some((name) => /^[,;]|[,;]$/.test(it.text(name))) && 'major',
  limitsMailBody: (it) => it.is('SmtpAppender') && 'rare',
  escapesBareCarriageReturn: (it) => it.is('SmtpPickupDirAppender') && 'rare',
  endsPickupMailWithDot: (it) => it.is('SmtpPickupDirAppender') && 'minor',
  preparesWithParameters: (it) =>
    parametersOf(it).length > 0 && (/npgsql/i.test(it.text('connectionType')) ? 'major' : 'minor'),
  defaultsUdpToUtf16: (it) => it.is('UdpAppender', 'RemoteSyslogAppender') && !it.sets('encoding') && 'major',
  cutsLongDatagrams: (it) => it.is('UdpAppender', 'RemoteSyslogAppender') && 'rare',
  escapesUnencodableInDatagrams: (it) => it.is('UdpAppender') && !it.writesUnicode && 'minor',
  sendsSyslogTextAsItIs: (it) => it.is('RemoteSyslogAppender') && 'minor',
  hasNewLineHandling: (it) => it.is('RemoteSyslogAppender') && 'minor',
  hasLocalNewLineHandling: (it) => it.is('LocalSyslogAppender') && 'minor',
  escapesSyslogText: (it) => it.is('RemoteSyslogAppender') && 'minor',
  cleansSyslogIdentity: (it) => it.is('RemoteSyslogAppender') && it.sets('identity') && 'rare',
  cutsLongSyslogRecords: (it) => it.is('LocalSyslogAppender') && 'rare',
};
