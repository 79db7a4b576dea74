import { livePathOf, startDateOf } from '../../analysis/rolling/rolled-names';
import { basePathOf, rollingSettings } from '../../config/file-settings';
import type { AppenderConfig, Setting } from '../../config/model';
import { unknownsOf } from '../../config/unknowns';
import { rangeOf, settingOf } from '../../config/values';
import { DotNetException } from '../../dotnet/exception';
import { fileNameProblem, getFullPath } from '../../dotnet/paths';
import { withSuffix } from '../../engine/appenders/backup-names';
import type { RuleContext } from '../framework/context';
import { rollingConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { validRollingAppenders } from '../shared/rolling-appenders';

/** Windows ignores what follows the first dot when it looks for a device's name. */
const DEVICE = /^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)/i;

/** A path that starts with `\\.\` or `\\?\` is meant for a device, or is exempt from the rules for names. */
const DEVICE_PATH = /^[\\/]{2}[.?][\\/]/;

const isKnown = (setting: Setting | undefined): boolean => unknownsOf(setting).length === 0;

/** The names of the folders and the file, without the drive or the server and its share. */
const namesIn = (path: string): string[] => path.replace(/^([a-z]:|[\\/]{2}[^\\/]+[\\/][^\\/]+)/i, '').split(/[\\/]/);

function deviceFinding(path: string, setting: Setting): Finding | undefined {
  const name = namesIn(path).find((one) => DEVICE.test(one));
  if (!name) return undefined;
  return {
    message: `Windows keeps the name ${name.replace(/\..*/s, '')} for a device, and before Windows 11 it does so whatever the extension, so the log cannot be kept under the name ${name}. Choose another name.`,
    range: rangeOf(setting),
  };
}

/** Whether the file cannot be opened at all, which log4net reports as an error of its own. */
function failsToOpen({ host }: RuleContext, path: string): boolean {
  try {
    return fileNameProblem(getFullPath(path, host.baseDirectory, host), host) !== undefined;
  } catch (error) {
    if (error instanceof DotNetException) return true;
    throw error;
  }
}

function judgeFile(context: RuleContext, appender: AppenderConfig, file: Setting): Finding | undefined {
  const path = basePathOf(appender, context.host);
  if (!path || !isKnown(file) || DEVICE_PATH.test(path) || failsToOpen(context, path)) return undefined;
  // A colon in a converter or a variable that was not expanded is a symptom, and another rule names the cause.
  if (!namesIn(path).join().includes(':') || /[%$]\w*\{/.test(path)) {
    // The date may lengthen the name, as con20240101 does, and then it is no longer a device's.
    const live = validRollingAppenders(context).includes(appender) && livePathOf(appender, context.host);
    return !live || namesIn(live).some((name) => DEVICE.test(name)) ? deviceFinding(path, file) : undefined;
  }
  return {
    message: `On Windows a colon in a file's name starts a hidden stream, so the text of ${appender.name} goes there and the file looks empty. Take the colon out of ${namesIn(path).at(-1)}.`,
    range: rangeOf(file),
  };
}

/** Judges what the date adds to the name, which does not depend on the rest of the path being known. */
function judgeDate(context: RuleContext, appender: AppenderConfig, file: Setting): Finding | undefined {
  const { host, repairs } = context;
  const datePattern = settingOf(appender, 'datePattern');
  const path = basePathOf(appender, host);
  if (!datePattern || !path || !isKnown(datePattern)) return undefined;
  const rolling = rollingSettings(appender, host);
  const date = startDateOf(appender, host);
  if (!rolling.fixedName && failsToOpen(context, livePathOf(appender, host) ?? '')) return undefined;
  const [character] = /[:*?"<>|]/.exec(date) ?? [];
  if (!character) return isKnown(file) ? deviceFinding(withSuffix(path, date, rolling, host), datePattern) : undefined;
  const { text = '' } = datePattern;
  const effect = rolling.fixedName
    ? `Windows refuses to rename a file to a name with ${character === ':' ? 'a colon' : character}, so ${appender.name} cannot roll by date, and may lose lines when it tries`
    : `On Windows a colon in a file's name starts a hidden stream, so the text of ${appender.name} goes there and the file looks empty`;
  return {
    message: `This date prints as ${date}. ${effect}. Write a hyphen in its place.`,
    range: rangeOf(datePattern),
    fixes: [text.includes(':') && repairs.value('Use hyphens', datePattern, text.replaceAll(':', '-'))],
  };
}

function* check(context: RuleContext): Iterable<Finding> {
  if (context.host.os !== 'windows') return;
  for (const appender of context.builtInAppenders('writesFile')) {
    const file = settingOf(appender, 'file');
    if (!file) continue;
    const rolling = validRollingAppenders(context).includes(appender) && rollingSettings(appender, context.host);
    const finding =
      judgeFile(context, appender, file) ??
      (rolling && rolling.byDate ? judgeDate(context, appender, file) : undefined);
    if (finding) yield finding;
  }
}

const datedConfig = (pattern: string): string =>
  rollingConfig('<rollingStyle value="Date" />', `<datePattern value="${pattern}" />`);

export const windowsFileName = defineRule({
  code: 'windows-file-name',
  topic: 'files',
  severity: 'warning',
  summary: 'A name that the file gets, now or when it rolls, has a colon or is that of a Windows device.',
  explanation:
    'On Windows, `app:1.log` names a hidden stream of the file `app`. .NET writes to that stream, so the file ' +
    'looks empty, and no file can be renamed to such a name, so a roll fails. A time in `datePattern` is the ' +
    'usual cause. `CON`, `PRN`, `AUX`, `NUL`, `COM1` to `COM9` and `LPT1` to `LPT9` name devices, and before ' +
    'Windows 11 they do so with any extension. This follows the documented rules for names, and was not run on Windows.',
  examples: {
    faulty: datedConfig('.yyyy-MM-dd_HH:mm'),
    sound: datedConfig('.yyyy-MM-dd_HH-mm'),
    host: { os: 'windows' },
  },
  check,
});
