import { withValues } from '../../analysis/routing/isolate';
import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { rollingSettings } from '../../config/file-settings';
import type { AppenderConfig, LoadedConfig, Value } from '../../config/model';
import { getFileName } from '../../dotnet/paths';
import type { FileOutput } from '../../engine/trace';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { firstLaterRelease, mendedIn, releaseNameOf, sentences } from '../shared/releases';
import { validRollingAppenders } from '../shared/rolling-appenders';
import { getsNewNameAtStart, writeFiles } from '../shared/trial-rolls';

/** A file whose content survives five rolls in one run, but not when the application restarts between them. */
function lostAtRestart(
  context: Pick<LoadedConfig, 'configuration' | 'host'>,
  appender: AppenderConfig,
): FileOutput | undefined {
  const early = ['first', 'second', 'third'];
  const late = ['fourth', 'fifth'];
  const holds = (files: FileOutput[], { text }: FileOutput): boolean => files.some((file) => file.text.includes(text));
  const before = writeFiles(context, appender, early);
  const restarted = writeFiles(context, appender, late, before);
  const missing = before.filter((file) => !holds(restarted, file));
  if (missing.length === 0) return undefined;
  const unbroken = writeFiles(context, appender, [...early, ...late]);
  return missing.find((file) => holds(unbroken, file));
}

interface Remedy {
  title: string;
  setting: string;
  /** The value as it is written in the config. */
  text: string;
  value: Value;
}

function flagRemedy(title: string, setting: string, flag: boolean): Remedy {
  return { title, setting, text: String(flag), value: { kind: 'boolean', flag } };
}

/** Each of these is tried, and offered only if the backups then survive a restart. */
const REMEDIES: Remedy[] = [
  flagRemedy('Append after a restart', 'appendToFile', true),
  flagRemedy('Put the number after the extension', 'preserveLogFileNameExtension', false),
  flagRemedy('Keep the extension last', 'preserveLogFileNameExtension', true),
  {
    title: 'Give the newest backup the number 1',
    setting: 'countDirection',
    text: '-1',
    value: { kind: 'number', number: -1 },
  },
  flagRemedy('Keep the live file under a fixed name', 'staticLogFileName', true),
];

function helps(context: RuleContext, appender: AppenderConfig, { setting, value }: Remedy): boolean {
  const { maxBackups, datePattern } = rollingSettings(appender, context.host);
  if (setting === 'preserveLogFileNameExtension' && !hasBehaviour(context.host, 'hasPreservedExtension')) return false;
  // With no backups, the other remedies would only make log4net throw the files away sooner.
  if (maxBackups === 0 && setting !== 'appendToFile') return false;
  // The file's fixed name would be that of the folder which the dates go into.
  if (setting === 'staticLogFileName' && /\/|\\\\/.test(datePattern)) return false;
  const changed = withValues(appender, { [setting]: value });
  return !lostAtRestart(context, changed) && writeFiles(context, changed, ['one']).length > 0;
}

function* check(context: RuleContext): Iterable<Finding> {
  const { configuration, host, repairs } = context;
  for (const appender of validRollingAppenders(context)) {
    const { bySize, maxBackups, fixedName, countsUp } = rollingSettings(appender, host);
    const makesNumberedFiles = bySize && (maxBackups !== 0 || (countsUp && !fixedName));
    if (!makesNumberedFiles || getsNewNameAtStart(appender, host)) continue;
    const lost = lostAtRestart(context, appender);
    if (!lost) continue;
    const remedies = REMEDIES.filter((remedy) => helps(context, appender, remedy));
    const [best] = remedies;
    const first = firstLaterRelease(host, (later) => !lostAtRestart({ configuration, host: later }, appender));
    const withoutRemedy = first ? '' : 'Give the file a name of its own, and a date pattern of digits.';
    const advice = sentences(best ? `Set ${best.setting} to ${best.text}.` : withoutRemedy, mendedIn(first));
    yield {
      message: `After a restart, ${releaseNameOf(host)} loses count of the numbered files of ${appender.name}, and writes over ${getFileName(lost.path, host)}. ${advice}`,
      range: settingRangeOf(appender, best?.setting ?? 'file', 'file'),
      fixes: remedies.map(({ title, setting, text }) => repairs.set(title, appender, { [setting]: text })),
    };
  }
}

function numberedFiles(keepExtension: boolean): string {
  return appenderConfig(
    'RollingFileAppender',
    '<file value="logs/" />',
    `<datePattern value="yyyyMMdd'.log'" />`,
    '<staticLogFileName value="false" />',
    `<preserveLogFileNameExtension value="${keepExtension}" />`,
    '<countDirection value="1" />',
    '<maxSizeRollBackups value="-1" />',
  );
}

export const restartOverwritesBackups = defineRule({
  code: 'restart-overwrites-backups',
  topic: 'files',
  severity: 'warning',
  summary: 'After a restart, log4net misses its own numbered files and writes over them.',
  explanation:
    'When a `RollingFileAppender` starts, it looks at the names of the existing files to learn which number comes ' +
    'next. With some combinations of settings it does not recognise its own files, starts counting again, and ' +
    'writes over them. log4net 3.1.0 does so with nearly any settings. The studio finds this by simulating a ' +
    'restart, and names only the changes and the later release that pass the same test.',
  examples: { faulty: numberedFiles(true), sound: numberedFiles(false), host: { log4net: '2' } },
  check,
});
