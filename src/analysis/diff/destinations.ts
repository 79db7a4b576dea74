import { ROLLING_APPENDER } from '../../catalog/types/files';
import { basePathOf } from '../../config/file-settings';
import type { Host } from '../../config/host';
import { isWriter } from '../../config/lookup';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import { shortNameOf, textOf } from '../../config/values';
import { pathKey } from '../../dotnet/paths';
import { appenderKindOf } from '../../engine/appenders/kinds';
import { addTo } from '../../text/grouping';
import { livePathOf } from '../rolling/rolled-names';
import { typeKeyOf } from './signature';

/** The settings that say where an appender sends its events. */
const ADDRESS_SETTINGS = ['connectionString', 'connectionStringName', 'to', 'remoteAddress', 'remotePort', 'logName'];

/** Whether the appender opens a file. One from another library is taken to, if it has a `file`. */
export function opensFile(appender: AppenderConfig, host: Host): boolean {
  const { medium } = appenderKindOf(appender);
  return medium === 'file' || (medium === 'foreign' && textOf(appender, 'file', host) !== undefined);
}

/** A text that is equal for appenders whose events end up in one sequence. It may hold a secret. */
export function destinationOf(appender: AppenderConfig, host: Host): string {
  const { medium } = appenderKindOf(appender);
  const kind = shortNameOf(appender);
  if (opensFile(appender, host)) return `file ${pathKey(basePathOf(appender, host) ?? '', host)}`;
  if (medium === 'console')
    return /^\s*Console\.Error\s*$/i.test(textOf(appender, 'target', host) ?? '') ? 'stderr' : 'stdout';
  if (['TraceAppender', 'DebugAppender', 'OutputDebugStringAppender'].includes(kind)) return 'trace';
  if (kind === 'MemoryAppender') return `memory ${appender.name}`;
  return JSON.stringify([
    kind || typeKeyOf(appender.typeName),
    ...ADDRESS_SETTINGS.map((name) => textOf(appender, name, host)),
  ]);
}

/** The appenders that write, grouped by where to. A file that has the name of another's rolled file counts as that. */
export function writersByDestination({ configuration, host }: LoadedConfig): AppenderConfig[][] {
  const writers = configuration.appenders.filter(isWriter);
  const rolled = new Map<string, string>();
  for (const appender of writers.filter(({ type }) => type?.name === ROLLING_APPENDER)) {
    const place = destinationOf(appender, host);
    rolled.set(place, place).set(`file ${pathKey(livePathOf(appender, host) ?? '', host)}`, place);
  }
  const groups = new Map<string, AppenderConfig[]>();
  for (const appender of writers) {
    const place = destinationOf(appender, host);
    const withoutNumber = place.replace(/\.\d+(?=(\.\w+)?$)/, '');
    addTo(groups, rolled.get(withoutNumber) ?? rolled.get(place) ?? place, appender);
  }
  return [...groups.values()];
}
