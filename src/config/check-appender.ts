import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { shortName } from '../catalog/catalog';
import { SYSTEMS } from '../catalog/target';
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

/** The range to blame for a setting: its value, or the appender's name when it is not set. */
function placeOf(appender: AppenderConfig, name: string): Range {
  const setting = settingOf(appender, name);
  return setting ? rangeOf(setting) : attributeRange(appender.element, 'name');
}

/** Runs `attempt`, and reports an exception of .NET as a fault that log4net throws on. */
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
    const message = `The date pattern "${datePattern}" does not change within a month, the longest period that log4net rolls by.`;
    reader.fail('fails-to-load', message, range);
  });
}

function checkPaths(appender: AppenderConfig, reader: Reader): void {
  for (const name of ['file', 'pickupDir'] as const) {
    const path = textOf(appender, name, reader.host);
    if (path !== undefined) failOnException(reader, placeOf(appender, name), () => fullPathOf(path, reader.host));
  }
}

/**
 * Reports the faults that log4net finds when it starts a built-in appender, before it touches a file or a connection.
 */
export function checkAppender(appender: AppenderConfig, reader: Reader): void {
  const { type, name, element } = appender;
  const { host } = reader;
  if (!type) return;
  const kind = shortName(type.name);
  const required = type.requiredSetting;
  if (required && !settingOf(appender, required) && !reader.thrown)
    reader.fail('fails-to-load', `No ${required} is set.`, placeOf(appender, required));
  if (type.needsOs && type.needsOs !== host.os && type.checksOsAtStart) {
    reader.fail(
      'not-on-this-platform',
      `${kind} works only on ${SYSTEMS[type.needsOs]}.`,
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
