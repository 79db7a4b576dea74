import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import { shortNameOf } from '../../config/values';
import type { PlacedSetting, RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { patternsBySetting } from '../shared/patterns';
import { faultNote, releaseNameOf, sentences } from '../shared/releases';
import { replaceBetween } from '../shared/replace';
import { expandsVariables, variableFor, windowsSpellingOf, windowsVariablesIn } from '../shared/windows-variables';

/** Some releases tell letter case apart on Windows too. */
function spellingOn(host: Host, name: string): string {
  return (hasBehaviour(host, 'matchesVariableCase') && host.os === 'windows' && windowsSpellingOf(name)) || name;
}

interface Verdict {
  effect: string;
  /** Names the first release on which it works. */
  note?: string;
  works?: boolean;
}

/** What the host's release makes of `%name%`, which begins at `start` in the setting's text. */
function verdictOn(host: Host, { setting, appender }: PlacedSetting, name: string, start: number): Verdict {
  const isPath = setting.info?.name === 'file' && !setting.isPatternString;
  // After the start of the path of a file that never rolls, it does no harm that the variable is expanded late.
  const canWork = isPath && start > 0 && shortNameOf(appender) === 'FileAppender';
  if (!isPath || !hasBehaviour(host, 'expandsPercentVariablesOnOpen')) {
    const note = canWork ? faultNote(host, 'expandsPercentVariablesOnOpen') : '';
    return { effect: `${isPath ? releaseNameOf(host) : 'log4net'} does not expand %${name}%`, note };
  }
  if (canWork) return { effect: `${releaseNameOf(host)} expands %${name}% here, but in no other setting`, works: true };
  return {
    effect: `${releaseNameOf(host)} expands %${name}% too late: it has put the application's folder in front by then, and rolling never sees the real name`,
  };
}

function* check(context: RuleContext): Iterable<Finding> {
  const { host, repairs } = context;
  const patterns = patternsBySetting(context);
  for (const placed of context.settings) {
    const { setting } = placed;
    const variables = windowsVariablesIn(setting, patterns.get(setting)?.isLayout === true);
    const repaired = variables.reduceRight(
      (result, { name, start, end }) => replaceBetween(result, start, end, `\${${spellingOn(host, name)}}`),
      setting.text ?? '',
    );
    // Any other `%NAME%` may be a placeholder that an installer or a build replaces.
    const areAllSet = host.os === 'windows' && variables.every(({ name }) => windowsSpellingOf(name));
    for (const { name, start, end } of variables) {
      const { effect, note, works } = verdictOn(host, placed, name, start);
      const advice = `Write ${variableFor(spellingOn(host, name), host)}`;
      yield {
        severity: works ? 'hint' : 'warning',
        message: sentences(`${effect}. ${advice}.`, note),
        range: context.rangeWithin(setting, start, end),
        fixes: [expandsVariables(host) && safe(repairs.value(advice, setting, repaired), areAllSet)],
      };
    }
  }
}

export const windowsStyleVariable = defineRule({
  code: 'windows-style-variable',
  topic: 'host',
  severity: 'warning',
  summary: '`%NAME%` does not work as a variable; `${NAME}` does.',
  explanation:
    'log4net has its own syntax for environment variables, `${NAME}`, which it replaces as it reads a value. The ' +
    '`%NAME%` of the Windows command line is not replaced then, so a log can end up in a folder of that very name ' +
    "under the application's own. From 2.0.16 on, log4net expands it as it opens a file, which is too late for the " +
    'start of a path and for rolling. Up to 2.0.9 the build for .NET expands neither form, and needs `%env{NAME}` ' +
    'in a PatternString.',
  examples: {
    faulty: appenderConfig('FileAppender', '<file value="%APPDATA%/Shop/app.log" />'),
    sound: appenderConfig('FileAppender', '<file value="${APPDATA}/Shop/app.log" />'),
  },
  inTransform: 'values',
  check,
});
