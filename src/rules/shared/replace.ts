import type { Range } from '../../xml/range';
import type { RuleContext } from '../framework/context';
import type { Fix } from '../framework/fix';
import { settingAt } from '../framework/places';

/** Replaces the characters from `start` up to `end`. */
export function replaceBetween(text: string, start: number, end: number, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** Replaces a value, in a setting or in an attribute of a logger or the repository. */
export function replaceValue(context: RuleContext, range: Range, value: string): Fix {
  const setting = settingAt(context, range)?.setting;
  const title = `Use ${value}`;
  return setting ? context.repairs.value(title, setting, value) : { title, edits: () => [{ ...range, text: value }] };
}
