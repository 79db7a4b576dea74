import type { Configuration } from '../config/model';
import { settingOf, settingsNamed } from '../config/values';
import { placesIn } from './run';

/** Where to look when a run stops getting on. */
export function stallAdvice({ appenders }: Configuration, text: string): string {
  const placeOf = placesIn(text);
  const lines = appenders
    .flatMap((appender) => settingsNamed(appender, 'filter'))
    .flatMap(({ component }) => placeOf(component && settingOf(component, 'regexToMatch')?.nameRange)?.line ?? []);
  const where = lines.length > 0 ? `: see regexToMatch on line ${lines.slice(0, 5).join(', ')}` : '';
  return `The usual cause is a regular expression that backtracks without end${where}.`;
}
