import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { patternsBySetting } from '../shared/patterns';
import { replaceBetween } from '../shared/replace';
import { windowsVariablesIn } from '../shared/windows-variables';

/** Windows always sets these. Any other `%NAME%` may be a placeholder that an installer or a build replaces. */
const SET_BY_WINDOWS =
  /^(APPDATA|LOCALAPPDATA|PROGRAMDATA|ALLUSERSPROFILE|USERPROFILE|PUBLIC|TEMP|TMP|SYSTEMDRIVE|SYSTEMROOT|WINDIR|COMPUTERNAME|USERNAME)$/i;

function* check(context: RuleContext): Iterable<Finding> {
  const patterns = patternsBySetting(context);
  for (const { setting } of context.settings) {
    const variables = windowsVariablesIn(setting, patterns.get(setting)?.isLayout === true);
    const repaired = variables.reduceRight(
      (result, { name, start, end }) => replaceBetween(result, start, end, `\${${name}}`),
      setting.text ?? '',
    );
    const isExpandedTooLate =
      hasBehaviour(context.host, 'expandsPercentVariablesOnOpen') &&
      setting.info?.name === 'file' &&
      !patterns.has(setting);
    const areAllSet = context.host.os === 'windows' && variables.every(({ name }) => SET_BY_WINDOWS.test(name));
    for (const { name, start, end } of variables) {
      const effect = isExpandedTooLate
        ? `log4net ${context.host.log4net} expands %${name}% too late: it has put the application's folder in front by then, and rolling never sees the real name`
        : `log4net does not expand %${name}%`;
      yield {
        message: `${effect}. Write \${${name}}.`,
        range: context.rangeWithin(setting, start, end),
        fixes: [safe(context.repairs.value(`Write \${${name}}`, setting, repaired), areAllSet)],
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
    "under the application's own.",
  examples: {
    faulty: appenderConfig('FileAppender', '<file value="%APPDATA%/Shop/app.log" />'),
    sound: appenderConfig('FileAppender', '<file value="${APPDATA}/Shop/app.log" />'),
  },
  inTransform: 'values',
  check,
});
