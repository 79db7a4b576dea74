import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { rollingSettings } from '../../config/file-settings';
import type { Setting } from '../../config/model';
import { unknownsOf } from '../../config/unknowns';
import { objectOf, rangeOf, settingOf, shortNameOf } from '../../config/values';
import { writeValue } from '../../editing/settings';
import { setAttribute } from '../../xml/splice-values';
import { attributeOf } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import type { Fix } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { validRollingAppenders } from '../shared/rolling-appenders';

/** The locking models that let a second process open the file. */
const SHARING_LOCKS = ['MinimalLock', 'InterProcessLock', 'NoLock'];

/** The converters of a PatternString that can print something else in each process. */
const VARIES_BY_PROCESS = /%[-.\d]*(processid|random|property|appdomain)/;

function addProcessId(
  { host, repairs }: RuleContext,
  { element, text = '', isPatternString }: Setting,
): Fix | undefined {
  if (hasBehaviour(host, 'skipsPatternStringValue')) return undefined;
  const name = text.replace(/\.\w+$/, '-%processid$&');
  const canBePattern = isPatternString || (!text.includes('%') && !attributeOf(element, 'type'));
  if (name === text || !canBePattern || !attributeOf(element, 'value')) return undefined;
  return repairs.custom(`Write to ${name}`, (draft) => [
    ...writeValue(draft, element, name),
    ...(isPatternString ? [] : setAttribute(draft, element, 'type', 'log4net.Util.PatternString')),
  ]);
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const appender of validRollingAppenders(context)) {
    const lock = shortNameOf(objectOf(appender, 'lockingModel'));
    const file = settingOf(appender, 'file');
    if (!file || !SHARING_LOCKS.includes(lock) || unknownsOf(file).length > 0) continue;
    const written = (file.component && settingOf(file.component, 'conversionPattern')) ?? file;
    if (VARIES_BY_PROCESS.test(written.text ?? '')) continue;
    const { byDate, bySize, fixedName } = rollingSettings(appender, context.host);
    // With the date in the live file's name and no limit on its size, nothing is renamed.
    if (byDate && !bySize && !fixedName) continue;
    yield {
      message: `${lock} lets several processes write to this file, but each rolls it by itself, and they overwrite each other's backups. If more than one process runs ${appender.name}, put %processid in the file's name.`,
      range: rangeOf(written),
      fixes: [addProcessId(context, file)],
    };
  }
}

const sharingConfig = (file: string): string =>
  appenderConfig(
    'RollingFileAppender',
    file,
    '<rollingStyle value="Size" />',
    '<maxSizeRollBackups value="-1" />',
    '<lockingModel type="log4net.Appender.FileAppender+MinimalLock" />',
  );

export const rollingBetweenProcesses = defineRule({
  code: 'rolling-between-processes',
  topic: 'files',
  severity: 'hint',
  summary: 'A rolling file loses lines when several processes share it, whatever its lock.',
  explanation:
    'A locking model lets processes take turns to write, but each process decides for itself when to roll. So one ' +
    'renames a file that another has just begun, and pushes full backups out or writes over them. A web garden, ' +
    'an overlapping IIS recycle and a program that is started twice all do this. Give each process its own file ' +
    'with `%processid`, and delete old files yourself, since a process clears only its own backups. If only one ' +
    'process ever writes the file, nothing is wrong.',
  examples: {
    faulty: sharingConfig('<file value="app.log" />'),
    sound: sharingConfig('<file type="log4net.Util.PatternString" value="app-%processid.log" />'),
  },
  check,
});
