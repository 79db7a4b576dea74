import { startDateOf } from '../../analysis/rolling/rolled-names';
import type { SettingInfo } from '../../catalog/schema';
import { fullPathOf, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { Component, Setting } from '../../config/model';
import { rollPeriodOf } from '../../config/roll-period';
import { textOf } from '../../config/values';
import { compileDateFormat } from '../../dotnet/date-format';
import { DotNetException } from '../../dotnet/exception';
import { getFileName } from '../../dotnet/paths';
import { withSuffix } from '../../engine/appenders/backup-names';
import { byteSize, code, phrase, type Phrase } from '../../text/phrase';

function datedNames(appender: Component, host: Host): Phrase | undefined {
  const rolling = rollingSettings(appender, host);
  if (!rolling.byDate) return ['Not used: this file does not roll by date.'];
  const period = rollPeriodOf(compileDateFormat(rolling.datePattern, host));
  if (!period) return undefined;
  const file = getFileName(textOf(appender, 'file', host) ?? '', host);
  const nameWith = (date: string): Phrase => [code(withSuffix(file, date, rolling, host))];
  const names = phrase`${nameWith(startDateOf(appender, host))}, then ${nameWith(startDateOf(appender, host, period))}`;
  return rolling.fixedName ? phrase`Each ${period}, ${code(file)} becomes ${names}` : phrase`Each ${period}: ${names}`;
}

function diskUse(appender: Component, host: Host): Phrase | undefined {
  const { byDate, bySize, maxSize, maxBackups } = rollingSettings(appender, host);
  if (byDate || !bySize || maxBackups < 0) return undefined;
  return phrase`About ${byteSize(maxSize * (maxBackups + 1))} on disk at most`;
}

/** What a setting's value comes to on this host, where the value alone does not say. */
export function noteFor(owner: Component, info: SettingInfo, set: Setting | undefined, host: Host): Phrase | undefined {
  const use = info.value.kind === 'text' ? info.value.use : undefined;
  const resolved = set?.resolved;
  try {
    if (use === 'datePattern') return datedNames(owner, host);
    if (use === 'path' && resolved) return phrase`Full path ${code(fullPathOf(resolved, host))}`;
  } catch (error) {
    // The rules say what is wrong with it.
    if (!(error instanceof DotNetException)) throw error;
  }
  if (resolved !== undefined && resolved !== set?.text && use !== 'secret')
    return phrase`Becomes ${code(resolved || '(empty)')}`;
  return info.name === 'maxSizeRollBackups' ? diskUse(owner, host) : undefined;
}
