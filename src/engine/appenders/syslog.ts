import { hasBehaviour, type Behaviour } from '../../catalog/behaviours/behaviours';
import { ALERT, CRITICAL, ERROR, INFO, NOTICE, WARN } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import { numberOf, objectOf } from '../../config/values';
import { UTF8_WITHOUT_BOM } from '../../dotnet/encodings';
import { cutToBytes, escapeUnits } from '../escapes';
import { AppendFailure } from '../failure';
import type { Appender, AppenderKinds } from './appender';
import { nativeTextOf, upToNul } from './diagnostics';
import { mappingOf } from './mapping';
import { datagramSender } from './network';
import type { Sink } from './sink';

/** The lowest level of each syslog severity from 1 (alert) on; anything lower is 7 (debug). */
const SEVERITIES = [ALERT, CRITICAL, ERROR, WARN, NOTICE, INFO];
const LAST_FACILITY = 23;
const LAST_SEVERITY = 7;
/** The members of `newLineHandling`, each at the index of its number. */
const LINE_HANDLING = ['escape', 'split', 'keep'] as const;

/** Gives the number that starts a syslog record. With `checked`, a facility or a severity that syslog lacks fails. */
function priorityOf(appender: Appender, { checked }: { checked: boolean }): (level: Level) => number {
  const mapping = mappingOf(appender, (entry) => numberOf(entry, 'severity', appender.host));
  const facility = appender.number('facility');
  return (level) => {
    const severity = mapping(level) ?? 1 + SEVERITIES.filter(({ value }) => level.value < value).length;
    if (checked && (facility < 0 || facility > LAST_FACILITY || severity < 0 || severity > LAST_SEVERITY))
      throw new AppendFailure('its facility or severity is not one that syslog has');
    return facility * (LAST_SEVERITY + 1) + severity;
  };
}

function lineHandlingOf(appender: Appender, setting: Behaviour): (typeof LINE_HANDLING)[number] | undefined {
  return hasBehaviour(appender.host, setting) ? LINE_HANDLING[appender.number('newLineHandling')] : undefined;
}

const escapeLineEnds = (text: string): string => text.replaceAll('\r', '\\r').replaceAll('\n', '\\n');

/** Any two line-end characters in a row count as one break. */
function splitRecords(text: string): string[] {
  const lines = text.split(/[\r\n]{1,2}/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function remoteSyslog(appender: Appender): Sink {
  const priority = priorityOf(appender, { checked: true });
  const handling = lineHandlingOf(appender, 'hasNewLineHandling') ?? 'split';
  const layout = objectOf(appender.config, 'identity');
  const printIdentity = layout && appender.compile(layout).print;
  const sendDatagram = datagramSender(appender);
  const escapes = hasBehaviour(appender.host, 'escapesSyslogText');
  const isVerbatim = hasBehaviour(appender.host, 'sendsSyslogTextAsItIs');
  const cleansIdentity = hasBehaviour(appender.host, 'cleansSyslogIdentity');
  return {
    append(event) {
      const number = priority(event.level);
      const given = printIdentity ? printIdentity(event) : (event.domain() ?? '');
      const identity = cleansIdentity ? given.replace(/[^ -~\x80-\uffff]/g, '') : given;
      if (identity !== given) appender.complain('Control characters were taken out of the syslog identity.');
      const text = appender.render(event);
      if (isVerbatim) return sendDatagram([event], `<${number}>${identity}: ${text}`);
      const unsplit = handling === 'escape' ? escapeLineEnds(text) : text;
      const records = handling === 'split' ? splitRecords(text) : [unsplit];
      if (text === '') return appender.mark(event, 'written');
      const beyondAscii = escapes || !event.gates ? null : text.match(/[^\0-\x7f]/gu);
      const dropped = beyondAscii ? { characters: [...new Set(beyondAscii)] } : undefined;
      records.forEach((record, index) => {
        const printable = record.replace(/[^ -~\r\n]/g, (unit) => (escapes ? escapeUnits(unit) : ''));
        sendDatagram(index === 0 ? [event] : [], `<${number}>${identity}: ${printable}`, dropped);
      });
    },
  };
}

function localSyslog(appender: Appender): Sink {
  const priority = priorityOf(appender, { checked: false });
  const handling = lineHandlingOf(appender, 'hasLocalNewLineHandling') ?? 'keep';
  const limit = hasBehaviour(appender.host, 'cutsLongSyslogRecords') ? appender.number('maxRecordSize') : Infinity;
  const destination = appender.text('identity') ?? appender.world.account.application;
  const nativeText = nativeTextOf(appender);
  return {
    append(event) {
      const whole = upToNul(nativeText(appender.render(event)));
      const unsplit = handling === 'escape' ? escapeLineEnds(whole) : whole;
      const records = handling === 'split' ? whole.split(/[\r\n]+/).filter(Boolean) : [unsplit];
      if (records.length === 0) appender.mark(event, 'written');
      records.forEach((record, index) => {
        const fitted = cutToBytes(record, UTF8_WITHOUT_BOM, limit);
        if (fitted !== record) appender.complain(`A syslog record was cut to ${limit} bytes.`);
        const text = `<${priority(event.level)}>${fitted}`;
        appender.world.channels.sent.push({ appender: appender.ownName, text });
        appender.wrote(index === 0 ? [event] : [], text, { destination });
      });
    },
  };
}

export const SYSLOG_KINDS: AppenderKinds = {
  RemoteSyslogAppender: { medium: 'messages', start: remoteSyslog },
  LocalSyslogAppender: { medium: 'messages', start: localSyslog },
};
