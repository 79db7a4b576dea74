import { livePathOf } from '../../analysis/rolling/rolled-names';
import type { AppenderConfig } from '../../config/model';
import { objectOf, rangeOf, settingOf, shortNameOf } from '../../config/values';
import { pathKey } from '../../dotnet/paths';
import { remembering } from '../../text/remembering';
import type { RuleContext } from '../framework/context';
import { appenderXml, layoutXml, log4netXml, rootXml } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { unsetLookupsIn } from '../shared/unset-values';

/** How an appender's lock shares its file, if it does. MinimalLock lets go after each write; the others stay open. */
function sharingOf(appender: AppenderConfig): string | undefined {
  const lock = objectOf(appender, 'lockingModel');
  if (lock?.origin === 'foreign') return 'foreign';
  return { MinimalLock: 'in turn', InterProcessLock: 'together', NoLock: 'together' }[shortNameOf(lock)];
}

/** The names of the unset values in an appender's path. Paths that differ in these may differ on the real host. */
function unsetNamesOf(appender: AppenderConfig): string {
  return unsetLookupsIn(settingOf(appender, 'file'))
    .map(({ name }) => name)
    .join();
}

function* check(context: RuleContext): Iterable<Finding> {
  const { host, repairs } = context;
  const sharing = remembering(sharingOf);
  const writers = new Map<string | undefined, AppenderConfig[]>();
  for (const appender of context.builtInAppenders('writesFile').filter(({ state }) => state === 'built')) {
    const path = livePathOf(appender, host);
    const key = path && pathKey(path, host);
    const earlier = writers.get(key) ?? [];
    writers.set(key, [...earlier, appender]);
    const other = earlier.find((one) => !sharing(one) || sharing(one) !== sharing(appender));
    const file = settingOf(appender, 'file');
    if (key === undefined || !other || !file) continue;
    const effect =
      host.os === 'linux' && host.runtime === 'net'
        ? "they write over each other's lines"
        : 'the one that starts second cannot open it';
    const mayDiffer = unsetNamesOf(other) !== unsetNamesOf(appender);
    const ownName = file.text?.replace(/(\.\w+)?$/, `-${appender.name.replace(/\W+/g, '')}$1`);
    const lock = { name: 'lockingModel', type: 'log4net.Appender.FileAppender+MinimalLock' };
    yield {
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

function twoFiles(first: string, second: string): string {
  return log4netXml(
    appenderXml('All', 'FileAppender', `<file value="${first}" />`, layoutXml()),
    appenderXml('Errors', 'FileAppender', `<file value="${second}" />`, '<threshold value="ERROR" />', layoutXml()),
    rootXml('All', 'Errors'),
  );
}

export const sharedFile = defineRule({
  code: 'shared-file',
  topic: 'files',
  severity: 'warning',
  summary: 'Two appenders write to one file without both using a lock that shares it.',
  explanation:
    'By default a file appender keeps its file open for as long as the application runs. On Windows a second ' +
    'appender cannot open that file, and writes nothing. With .NET on Linux both open it, and they write over ' +
    "each other's lines. Give each appender its own file, or give both a `MinimalLock`.",
  examples: {
    faulty: twoFiles('app.log', 'app.log'),
    sound: twoFiles('app.log', 'errors.log'),
    host: { runtime: 'net', os: 'linux' },
  },
  check,
});
