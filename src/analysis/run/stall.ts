import type { Run } from './run';
import type { LoadedConfig } from '../../config/model';
import { settingOf, settingsNamed } from '../../config/values';
import { placesIn } from '../../xml/range';

export const SIZE_ADVICE = 'The likely cause is sheer size, such as thousands of appenders, loggers or files.';

/** Says where to look for the cause when a run makes no progress. */
export function stallAdvice({ text, configuration, placeOf = placesIn(text) }: LoadedConfig & Partial<Run>): string {
  const lines = configuration.appenders
    .flatMap((appender) => settingsNamed(appender, 'filter'))
    .flatMap(({ component }) => placeOf(component && settingOf(component, 'regexToMatch')?.nameRange) ?? [])
    .map(({ line, file }) => (file === undefined ? line : `${line} of ${file}`));
  if (lines.length === 0) return SIZE_ADVICE;
  return `The usual cause is a regular expression that backtracks without end: see regexToMatch on line ${lines.slice(0, 5).join(', ')}.`;
}
