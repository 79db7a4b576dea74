import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { startDateOf } from '../../analysis/rolling/rolled-names';
import { basePathOf, rollingSettings } from '../../config/file-settings';
import { getExtension, getFileName } from '../../dotnet/paths';
import { withSuffix } from '../../engine/appenders/backup-names';
import type { RuleContext } from '../framework/context';
import { rollingConfig } from '../framework/example-configs';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { validRollingAppenders } from '../shared/rolling-appenders';

function* check(context: RuleContext): Iterable<Finding> {
  const { host, repairs } = context;
  if (!hasBehaviour(host, 'hasPreservedExtension')) return;
  for (const appender of validRollingAppenders(context)) {
    const settings = rollingSettings(appender, host);
    const name = getFileName(basePathOf(appender, host) ?? '', host);
    const date = settings.byDate ? startDateOf(appender, host) : undefined;
    const hasExtension = /^\.\w+$/.test(getExtension(name, host));
    const dateEndsInExtension = /\.[a-z]+$/i.test(date ?? '');
    const keepsRolledFiles = !!date || settings.maxBackups !== 0;
    if (settings.keepExtension || !hasExtension || dateEndsInExtension || !keepsRolledFiles) continue;
    const rolledName = (keepExtension: boolean): string =>
      withSuffix(name, date ?? '.1', { ...settings, keepExtension }, host);
    yield {
      message: `Rolled files get names such as ${rolledName(false)}. Set preserveLogFileNameExtension to get ${rolledName(true)}.`,
      range: settingRangeOf(appender, 'file'),
      fixes: [repairs.set('Keep the extension last', appender, { preserveLogFileNameExtension: 'true' })],
    };
  }
}

export const suffixAfterExtension = defineRule({
  code: 'suffix-after-extension',
  topic: 'files',
  severity: 'hint',
  summary: 'Rolled files get their date or number after the extension.',
  explanation:
    'By default log4net appends the date or the number to the whole file name, as in `app.log.1`. Such files no ' +
    'longer open with the program for `.log` files, and a search for `*.log` misses them. ' +
    '`preserveLogFileNameExtension` puts the suffix before the extension.',
  examples: {
    faulty: rollingConfig('<rollingStyle value="Date" />'),
    sound: rollingConfig('<rollingStyle value="Date" />', '<preserveLogFileNameExtension value="true" />'),
  },
  check,
});
