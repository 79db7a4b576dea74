import { appendsToFile, rollingSettings } from '../../config/file-settings';
import { byteSize } from '../../text/phrase';
import type { RuleContext } from '../framework/context';
import { rollingConfig } from '../framework/example-configs';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { validRollingAppenders } from '../shared/rolling-appenders';

function* check(context: RuleContext): Iterable<Finding> {
  const { host, repairs } = context;
  for (const appender of validRollingAppenders(context)) {
    const { bySize, byDate, maxBackups, maxSize, fixedName, countsUp } = rollingSettings(appender, host);
    // When the live file itself is numbered upwards, a roll starts a new file and empties none.
    const emptiesAtLimit = bySize && (fixedName || !countsUp);
    const emptiesAtStart = !bySize && !byDate && !appendsToFile(appender);
    if (maxBackups !== 0 || !(emptiesAtLimit || emptiesAtStart)) continue;
    const when = bySize ? `each time that it reaches ${byteSize(maxSize)}` : 'at each start';
    yield {
      message: `${appender.name} keeps no backups, so its log is emptied ${when}. Set maxSizeRollBackups to the number to keep, or to -1 for all.`,
      range: settingRangeOf(appender, 'maxSizeRollBackups', 'maximumFileSize', 'rollingStyle'),
      fixes: [
        !byDate && repairs.set('Keep 10 backups', appender, { maxSizeRollBackups: '10' }),
        byDate && repairs.set('Roll by date alone', appender, { rollingStyle: 'Date' }),
        repairs.set('Keep every backup', appender, { maxSizeRollBackups: '-1' }),
      ],
    };
  }
}

export const rollingDiscardsLog = defineRule({
  code: 'rolling-discards-log',
  topic: 'files',
  severity: 'warning',
  summary: 'With no backups, each roll throws the log away.',
  explanation:
    '`maxSizeRollBackups` is 0 by default, and 0 means no backups, not unlimited ones. When the file reaches its ' +
    'size limit, log4net empties it and starts again, so the lines that led up to a fault may be gone. Set the ' +
    'number of backups to keep, or -1 to keep them all.',
  examples: {
    faulty: rollingConfig('<rollingStyle value="Size" />'),
    sound: rollingConfig('<rollingStyle value="Size" />', '<maxSizeRollBackups value="10" />'),
  },
  check,
});
