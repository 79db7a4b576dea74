import { livePathOf } from '../analysis/rolling/rolled-names';
import { ROLLING_APPENDER } from '../catalog/types/files';
import { rollingSettings } from '../config/file-settings';
import type { AppenderConfig } from '../config/model';
import { objectOf, rangeOf, settingOf, settingsNamed, shortNameOf } from '../config/values';
import { pathKey } from '../dotnet/paths';
import type { Finding } from './diagnostic';
import { safe } from './repairs';
import { nameRangeOf, type Scope } from './scope';
import { unsetIn } from './unset';

/** MinimalLock lets go after each write; the other two keep the file open but let others write. */
function sharingOf(appender: AppenderConfig): string | undefined {
  const lock = objectOf(appender, 'lockingModel');
  if (lock?.origin === 'foreign') return 'foreign';
  return { MinimalLock: 'in turn', InterProcessLock: 'together', NoLock: 'together' }[shortNameOf(lock)];
}

export function* sharedFiles(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  const writers = new Map<string | undefined, AppenderConfig[]>();
  for (const appender of scope.builtIn('writesFile').filter(({ state }) => state === 'built')) {
    const path = livePathOf(appender, host);
    const key = path && pathKey(path, host);
    const earlier = writers.get(key) ?? [];
    writers.set(key, [...earlier, appender]);
    const other = earlier.find((one) => !sharingOf(one) || sharingOf(one) !== sharingOf(appender));
    const file = settingOf(appender, 'file');
    if (key === undefined || !other || !file) continue;
    const effect =
      host.os === 'linux' && host.runtime === 'net'
        ? "they write over each other's lines"
        : 'the one that starts second cannot open it';
    const unsetNames = (one: AppenderConfig): string =>
      unsetIn(settingOf(one, 'file'))
        .map(({ name }) => name)
        .join();
    const mayDiffer = unsetNames(other) !== unsetNames(appender);
    const ownName = file.text?.replace(/(\.\w+)?$/, `-${appender.name.replace(/\W+/g, '')}$1`);
    const lock = { name: 'lockingModel', type: 'log4net.Appender.FileAppender+MinimalLock' };
    yield {
      code: 'shared-file',
      severity: mayDiffer ? 'hint' : 'warning',
      message: `${mayDiffer ? 'While their variables are unset, ' : ''}${other.name} and ${appender.name} both write to ${path}, and ${effect}. Give each its own file, or both a MinimalLock.`,
      range: rangeOf(file),
      fixes: [
        ownName !== undefined && repairs.value(`Write to ${ownName}`, file, ownName),
        repairs.add('Use a MinimalLock in each', [...earlier, appender], lock),
      ],
    };
  }
}

export function* missingFiles(scope: Scope): Iterable<Finding> {
  for (const appender of scope.builtIn('writesFile')) {
    if (appender.type?.name === ROLLING_APPENDER || settingsNamed(appender, 'file').length > 0) continue;
    const fix = scope.repairs.set('Write to a file of its name', appender, { file: `${appender.name}.log` });
    yield {
      code: 'fails-to-load',
      message: `${appender.name} has no file, so it writes nothing. Give it one.`,
      range: nameRangeOf(appender),
      fixes: [fix],
    };
  }
}

export function* backslashPaths({ settings, host, repairs }: Scope): Iterable<Finding> {
  if (host.os !== 'linux') return;
  for (const { setting } of settings) {
    const type = setting.info?.value;
    if (type?.kind !== 'text' || type.use !== 'path' || !setting.resolved?.includes('\\')) continue;
    const written = (setting.component && settingOf(setting.component, 'conversionPattern')) ?? setting;
    const text = written.text ?? '';
    const hasDrive = /^\s*([a-z]:|\\\\)/i.test(text);
    const repaired = text
      .replace(/^\s*[a-z]:/i, '')
      .replace(/\{[^}]*\}|\\+/g, (found) => (found.startsWith('{') ? found : '/'));
    yield {
      code: 'backslash-in-path',
      message: `On Linux a backslash is no separator, so in ${text} it becomes part of a name, and makes no folder. Use forward slashes, which work on Windows too.`,
      range: rangeOf(written),
      fixes: [repaired !== text && safe(repairs.value('Use forward slashes', written, repaired), !hasDrive)],
    };
  }
}

/** In a date format only a doubled backslash is printed. */
export function* backslashDates({ settings, host, repairs }: Scope): Iterable<Finding> {
  if (host.os !== 'linux') return;
  for (const { setting, appender } of settings) {
    const { text = '', info } = setting;
    if (info?.name !== 'datePattern' || !text.includes('\\\\') || !appender || !rollingSettings(appender, host).byDate)
      continue;
    yield {
      code: 'backslash-in-path',
      message: `On Linux a backslash is no separator, so ${text} makes no folders. Use forward slashes, which work on Windows too.`,
      range: rangeOf(setting),
      fixes: [safe(repairs.value('Use forward slashes', setting, text.replaceAll('\\\\', '/')))],
    };
  }
}
