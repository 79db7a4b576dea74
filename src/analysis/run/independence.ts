// Appenders meet in three places: the event that they are all handed, the disk, and log4net's cache of dates.

import { hasTrait } from '../../catalog/catalog';
import { basePathOf, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component } from '../../config/model';
import { NamedDateCache } from '../../config/named-dates';
import { objectOf, shortNameOf } from '../../config/values';

/** Fixing freezes an event with the fields that others have read so far, and an XML layout adds a property to it. */
function changesEvents(appender: AppenderConfig): boolean {
  const fixes = hasTrait(appender.type, 'buffers') || shortNameOf(appender) === 'MemoryAppender';
  return fixes || shortNameOf(objectOf(appender, 'layout')).startsWith('Xml');
}

/** Even a faulty cache prints the right date as long as ISO8601, the default, is the only named format in use. */
function namesOtherDateFormat({ settings }: Component): boolean {
  return settings.some(
    ({ text = '', resolved = '', component }) =>
      /\{(absolute|date)\}/i.test(text + resolved) || (component !== undefined && namesOtherDateFormat(component)),
  );
}

/** For each appender that writes files, what the paths of its file and of its backups all start with. */
function pathStartsOf(appenders: readonly AppenderConfig[], host: Host): string[] {
  return appenders.flatMap((appender) => {
    const path = hasTrait(appender.type, 'writesFile') ? basePathOf(appender, host) : undefined;
    if (path === undefined) return [];
    // Some releases expand a %VARIABLE% as they open the file, so such a path may lead anywhere.
    if (path.includes('%')) return [''];
    const start = rollingSettings(appender, host).keepExtension ? path.replace(/\.[^.\\/]*$/, '') : path;
    return [start.toLowerCase()];
  });
}

function mayShareFiles(some: readonly AppenderConfig[], others: readonly AppenderConfig[], host: Host): boolean {
  const starts = pathStartsOf(some, host);
  if (starts.length === 0) return false;
  return pathStartsOf(others, host).some((other) =>
    starts.some((start) => start.startsWith(other) || other.startsWith(start)),
  );
}

/** Whether `some` appenders are sure to write the same with and without the `others`, none of which forwards. */
export function areIndependent(
  some: readonly AppenderConfig[],
  others: readonly AppenderConfig[],
  host: Host,
): boolean {
  const all = [...some, ...others];
  if (all.some(changesEvents)) return false;
  if (new NamedDateCache(host).isFaulty && all.some(namesOtherDateFormat)) return false;
  return !mayShareFiles(some, others, host);
}
