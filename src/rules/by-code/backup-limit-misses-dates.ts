import { basePathOf, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { settingOf, textOf } from '../../config/values';
import { getFileName } from '../../dotnet/paths';
import type { RuleContext } from '../framework/context';
import { rollingConfig } from '../framework/example-configs';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { validRollingAppenders } from '../shared/rolling-appenders';

/** The converter in an appender's file name that gives another name at another start, if there is one. */
function changingConverterOf(appender: AppenderConfig, host: Host): string | undefined {
  const file = settingOf(appender, 'file');
  if (!file?.isPatternString) return undefined;
  const pattern = file.text ?? (file.component && textOf(file.component, 'conversionPattern', host));
  return /%(date|utcdate|processid|random)/.exec(pattern ?? '')?.[0];
}

function describeCounted(converter: string | undefined, bySize: boolean): string {
  if (converter) return `files of one name, and ${converter} gives new names`;
  return bySize ? 'the numbered files of one date' : 'numbered files, and rolling by date makes none';
}

function* check(context: RuleContext): Iterable<Finding> {
  const { host, repairs } = context;
  for (const appender of validRollingAppenders(context)) {
    const { byDate, bySize, maxBackups } = rollingSettings(appender, host);
    const converter = changingConverterOf(appender, host);
    if (maxBackups <= 0 || (!byDate && !converter)) continue;
    const hasOwnName = getFileName(basePathOf(appender, host) ?? '', host) !== '';
    yield {
      message: `The limit of ${maxBackups} counts only ${describeCounted(converter, bySize)}: older files of ${appender.name} stay for ever. Roll by size under a fixed name, or delete old files by other means.`,
      range: settingRangeOf(appender, 'maxSizeRollBackups'),
      fixes: [!converter && hasOwnName && repairs.set('Roll by size', appender, { rollingStyle: 'Size' })],
    };
  }
}

export const backupLimitMissesDates = defineRule({
  code: 'backup-limit-misses-dates',
  topic: 'files',
  severity: 'warning',
  summary: 'The backup limit counts within one date or one file name, so old files stay for ever.',
  explanation:
    '`maxSizeRollBackups` is not a number of days. It limits only the numbered files that rolling by size makes ' +
    'under one name and one date. log4net never deletes the files of earlier dates, so the disk fills up in the ' +
    'end. Roll by size alone, or delete old files with a scheduled job.',
  examples: {
    faulty: rollingConfig('<rollingStyle value="Date" />', '<maxSizeRollBackups value="7" />'),
    sound: rollingConfig('<rollingStyle value="Size" />', '<maxSizeRollBackups value="7" />'),
  },
  check,
});
