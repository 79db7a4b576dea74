import { ROLLING_APPENDER } from '../../catalog/types/files';
import { appendsToFile, basePathOf, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { encodingOf } from '../../config/values';
import { compileDateFormat } from '../../dotnet/date-format';
import { getDirectoryName, getFileNameWithoutExtension, pathKey } from '../../dotnet/paths';
import { withSuffix } from '../../engine/appenders/backup-names';
import { encodingFor } from '../../engine/appenders/network';
import { livePathOf, startDateOf } from '../rolling/rolled-names';
import { plainAspect, type Aspect } from './aspect';
import { retentionOf } from './retention';

/** Any two date formats that differ print one of these differently: each field is short in one and long in another. */
const TELLING_TIMES = [
  Date.UTC(2001, 1, 3, 4, 5, 6, 0),
  Date.UTC(2034, 10, 28, 17, 48, 59, 987),
  Date.UTC(2109, 8, 7, 0, 0, 0, 10),
];
const TELLING_OFFSET = 5.5 * 3_600_000;
const OTHER_CODE_PAGES = [1251, 1252];

/** The same host with the application in another folder, on another drive. No real folder has this name. */
function elsewhere(host: Host): Host {
  const folders = Array.from({ length: 16 }, () => '…');
  return { ...host, baseDirectory: host.os === 'windows' ? ['B:', ...folders].join('\\') : ['', ...folders].join('/') };
}

export function encodingAspect(appender: AppenderConfig, host: Host, isFile: boolean): Aspect {
  const nameOn = (codePage: number): string => encodingFor({ config: appender, host: { ...host, codePage } }).name;
  const hasMark = isFile && encodingOf(appender, 'encoding', host)?.preamble.length;
  const shown = nameOn(host.codePage) + (hasMark ? ' with a byte-order mark' : '');
  const sentence = (name: string, old: string, now: string): string =>
    old === now
      ? `${name} writes ${now} by name in one config, and as the system's code page in the other.`
      : `${name} writes ${now} in place of ${old}.`;
  return plainAspect(isFile ? 'file' : 'setting', shown, sentence, [shown, ...OTHER_CODE_PAGES.map(nameOn)].join());
}

/** The rolling settings that have an effect, also those that show only on another day or after a restart. */
function rollingKeyOf(appender: AppenderConfig, host: Host): string {
  if (appender.type?.name !== ROLLING_APPENDER) return '';
  const { byDate, bySize, datePattern, fixedName, keepExtension, countsUp, maxBackups } = rollingSettings(
    appender,
    host,
  );
  const dates = byDate ? TELLING_TIMES.map((time) => compileDateFormat(datePattern, host)(time, TELLING_OFFSET)) : [];
  const isNumbered = bySize || !appendsToFile(appender) || (countsUp && !fixedName);
  return JSON.stringify([dates, fixedName, keepExtension, isNumbered && [countsUp, Math.max(maxBackups, -1)]]);
}

/** Examples of the names that an appender gives to its rolled files, without their folder. */
function backupNames(appender: AppenderConfig, base: string, host: Host): string[] {
  if (appender.type?.name !== ROLLING_APPENDER) return [];
  const rolling = rollingSettings(appender, host);
  const date = startDateOf(appender, host);
  const withoutFolder = (path: string): string => path.slice(getDirectoryName(base, host).length).replace(/^[\\/]/, '');
  const names: string[] = [];
  if (date && rolling.fixedName) names.push(withoutFolder(withSuffix(base, date, rolling, host)));
  if (rolling.maxBackups !== 0 && (rolling.bySize || !appendsToFile(appender))) {
    const current = withSuffix(base, rolling.fixedName ? '' : date, rolling, host);
    const first = withoutFolder(withSuffix(current, '.1', rolling, host));
    names.push(`${first} (${rolling.countsUp ? 'oldest' : 'newest'} first)`);
  }
  return names;
}

export function fileAspects(appender: AppenderConfig, host: Host): Map<string, Aspect> {
  const base = basePathOf(appender, host) ?? '';
  const path = livePathOf(appender, host) ?? '';
  const retention = retentionOf(appender, host);
  const aspects = new Map([
    [
      'path',
      plainAspect(
        'file',
        path,
        (name, old, now) => `${name} writes to ${now} in place of ${old}.`,
        pathKey(path, host),
      ),
    ],
    ['retention', plainAspect('retention', retention, (name, old, now) => `${name} now ${now}. (Before: ${old}.)`)],
  ]);
  const moved = pathKey(basePathOf(appender, elsewhere(host)) ?? '', host);
  const anchor = (name: string): string =>
    `${name} writes to another file if the application is not in ${host.baseDirectory}.`;
  aspects.set('anchor', { ...plainAspect('file', moved, anchor), impliedBy: ['path'] });
  const rolling = (name: string): string =>
    `${name} names or keeps its rolled files differently on other days, or after a restart.`;
  aspects.set('rolling', {
    ...plainAspect('file', rollingKeyOf(appender, host), rolling),
    impliedBy: ['path', 'backups', 'retention'],
  });
  const backups = backupNames(appender, base, host);
  if (backups.length > 0) {
    // The key leaves out the file's own name, because a change of that is already reported as a change of the path.
    const key = backups.join().toLowerCase().replaceAll(getFileNameWithoutExtension(base, host).toLowerCase(), '');
    const sentence = (name: string, old: string, now: string): string =>
      `Rolled files of ${name} get names such as ${now}, in place of ${old}.`;
    aspects.set('backups', plainAspect('file', backups.join(' and '), sentence, key));
  }
  return aspects;
}
