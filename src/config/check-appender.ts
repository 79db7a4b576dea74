import { hasBehaviour } from '../catalog/behaviours';
import { shortName } from '../catalog/catalog';
import { ROLLING_APPENDER } from '../catalog/types/files';
import { compileDateFormat } from '../dotnet/date-format';
import { DotNetException } from '../dotnet/exception';
import type { Range } from '../xml/range';
import { attributeRange } from './elements';
import { fullPathOf, rollingSettings } from './file-settings';
import type { AppenderConfig } from './model';
import type { Reader } from './reader';
import { rollPeriodOf } from './roll-period';
import { flagOf, rangeOf, settingOf, textOf } from './values';

/** The setting without which a type throws as it starts. */
const REQUIRED = new Map([
  ['RollingFileAppender', 'file'],
  ['SmtpPickupDirAppender', 'pickupDir'],
  ['UdpAppender', 'remoteAddress'],
  ['RemotingAppender', 'sink'],
  ['NetSendAppender', 'recipient'],
]);

/** These call into the system as they start; the others that need a system fail at each event. */
const NEEDS_OS_TO_START = ['ColoredConsoleAppender', 'LocalSyslogAppender'];

export const NO_PERIOD = 'does not change within a month, the longest period that log4net rolls by';

function placeOf(appender: AppenderConfig, name: string): Range {
  const setting = settingOf(appender, name);
  return setting ? rangeOf(setting) : attributeRange(appender.element, 'name');
}

function failOnException(reader: Reader, range: Range, attempt: () => void): void {
  try {
    attempt();
  } catch (error) {
    if (!(error instanceof DotNetException)) throw error;
    reader.fail('fails-to-load', error.message.replace(/\.?$/, '.'), range);
  }
}

function checkDatePattern(appender: AppenderConfig, reader: Reader): void {
  const { byDate, datePattern } = rollingSettings(appender, reader.host);
  const range = placeOf(appender, 'datePattern');
  if (!byDate) return;
  failOnException(reader, range, () => {
    if (rollPeriodOf(compileDateFormat(datePattern, reader.host))) return;
    reader.fail('fails-to-load', `The date pattern "${datePattern}" ${NO_PERIOD}.`, range);
  });
}

function checkPaths(appender: AppenderConfig, reader: Reader): void {
  for (const name of ['file', 'pickupDir']) {
    const path = textOf(appender, name, reader.host);
    if (path !== undefined) failOnException(reader, placeOf(appender, name), () => fullPathOf(path, reader.host));
  }
}

/** What log4net finds when it starts a built-in appender, before it touches a file or a connection. */
export function checkAppender(appender: AppenderConfig, reader: Reader): void {
  const { type, name, element } = appender;
  const { host } = reader;
  if (!type) return;
  const kind = shortName(type.name);
  const required = REQUIRED.get(kind);
  if (required && !settingOf(appender, required) && !reader.thrown)
    reader.fail('fails-to-load', `No ${required} is set.`, placeOf(appender, required));
  if (type.needsOs && type.needsOs !== host.os && NEEDS_OS_TO_START.includes(kind)) {
    reader.fail(
      'not-on-this-platform',
      `${kind} works only on ${type.needsOs === 'windows' ? 'Windows' : 'Linux'}.`,
      attributeRange(element, 'type'),
    );
  }
  if (type.name === ROLLING_APPENDER) checkDatePattern(appender, reader);
  checkPaths(appender, reader);

  if (flagOf(appender, 'lossy', host) && !settingOf(appender, 'evaluator')) {
    reader.error(
      'lossy-without-evaluator',
      `${name} is lossy and has no evaluator, so nothing ever sends its buffer.`,
      placeOf(appender, 'lossy'),
    );
  }
  if (
    kind === 'AdoNetAppender' &&
    hasBehaviour(host, 'reportsMissingCommandText') &&
    !textOf(appender, 'commandText', host)?.trim()
  ) {
    const message = `${name} has no commandText, so it runs its layout's text as SQL, and a logged message can inject SQL.`;
    reader.error('fails-to-load', message, placeOf(appender, 'commandText'));
  }
  if (kind === 'ColoredConsoleAppender' && host.runtime === 'net' && host.os === 'windows') {
    const message = `On .NET, ${name} starts only if the application has registered the code page provider. The studio takes it that it has.`;
    reader.report('note', 'not-simulated', message, attributeRange(element, 'type'));
  }
}
