import { rollingSettings } from '../../config/file-settings';
import { rangeOf, settingOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';

function* backslashesInPaths({ settings, host, repairs }: RuleContext): Iterable<Finding> {
  if (host.os !== 'linux') return;
  for (const { setting } of settings) {
    const type = setting.info?.value;
    if (type?.kind !== 'text' || type.use !== 'path' || !setting.resolved?.includes('\\')) continue;
    const written = (setting.component && settingOf(setting.component, 'conversionPattern')) ?? setting;
    const text = written.text ?? '';
    // After a drive, a variable that may be empty or nothing at all, a slash would lead to the root of the disk.
    const isRelative = /^[\w.][\w .-]*[\\/]/.test(text);
    // Backslashes between braces belong to a converter's option, and stay.
    const repaired = text
      .replace(/^\s*[a-z]:/i, '')
      .replace(/\{[^}]*\}|\\+/g, (found) => (found.startsWith('{') ? found : '/'));
    yield {
      message: `On Linux a backslash is no separator, so in ${text} it becomes part of a name, and makes no folder. Use forward slashes, which work on Windows too.`,
      range: rangeOf(written),
      fixes: [repaired !== text && safe(repairs.value('Use forward slashes', written, repaired), isRelative)],
    };
  }
}

/** In a date format only a doubled backslash is printed. */
function* backslashesInDatePatterns({ settings, host, repairs }: RuleContext): Iterable<Finding> {
  if (host.os !== 'linux') return;
  for (const { setting, appender } of settings) {
    const { text = '', info } = setting;
    if (info?.name !== 'datePattern' || !text.includes('\\\\') || !appender || !rollingSettings(appender, host).byDate)
      continue;
    yield {
      message: `On Linux a backslash is no separator, so ${text} makes no folders. Use forward slashes, which work on Windows too.`,
      range: rangeOf(setting),
      fixes: [safe(repairs.value('Use forward slashes', setting, text.replaceAll('\\\\', '/')))],
    };
  }
}

export const backslashInPath = defineRule({
  code: 'backslash-in-path',
  topic: 'host',
  severity: 'warning',
  summary: 'On Linux a backslash is part of a name, not a separator.',
  explanation:
    'Linux separates folders only with `/`. A path such as `logs\\app.log` is valid there, but it names one file ' +
    'with a backslash in its name, so the log is not where you look for it. Windows accepts forward slashes too, ' +
    'so they work on both.',
  examples: {
    faulty: appenderConfig('FileAppender', '<file value="logs\\app.log" />'),
    sound: appenderConfig('FileAppender', '<file value="logs/app.log" />'),
    host: { os: 'linux' },
  },
  check: (context) => [...backslashesInPaths(context), ...backslashesInDatePatterns(context)],
});
