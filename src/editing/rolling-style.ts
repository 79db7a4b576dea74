import type { Starter } from '../catalog/schema';
import { ROLLING_APPENDER } from '../catalog/types/files';
import { appendsToFile, rollingSettings } from '../config/file-settings';
import type { Host } from '../config/host';
import type { Component } from '../config/model';
import { settingsNamed } from '../config/values';

/** The names of the settings that an appender's rolling style never looks at. */
export function idleRollingSettings(appender: Component, host: Host): string[] {
  if (appender.type?.name !== ROLLING_APPENDER) return [];
  const { byDate, bySize } = rollingSettings(appender, host);
  // A file that is not appended to is rolled to a numbered backup at each start, whatever the style.
  const makesNumberedFiles = bySize || !appendsToFile(appender);
  return [
    ...(byDate ? [] : ['datePattern']),
    ...(bySize ? [] : ['maximumFileSize', 'maxFileSize']),
    ...(makesNumberedFiles ? [] : ['maxSizeRollBackups', 'countDirection']),
  ];
}

/**
 * The backup count for an appender whose style has just come to need one. Without it, each roll would throw the log
 * away. Where dates are kept for ever, their numbered parts are too.
 */
export function missingBackupCount(appender: Component, host: Host, idleBefore: string[]): Starter | undefined {
  const name = 'maxSizeRollBackups';
  const isNewlyUsed = idleBefore.includes(name) && !idleRollingSettings(appender, host).includes(name);
  if (!isNewlyUsed || settingsNamed(appender, name).length > 0) return undefined;
  return { name, value: rollingSettings(appender, host).byDate ? '-1' : '5' };
}
