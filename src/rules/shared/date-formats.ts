import { rollingSettings } from '../../config/file-settings';
import type { Setting } from '../../config/model';
import { dateFormatOf } from '../../config/pattern-parts';
import { compileDateFormat, tokenizeDateFormat } from '../../dotnet/date-format';
import { DotNetException } from '../../dotnet/exception';
import type { Range } from '../../xml/range';
import { oncePerCheck, type RuleContext } from '../framework/context';
import type { Fix } from '../framework/fix';
import { nearest } from './nearest';
import { patternsIn } from './patterns';
import { replaceBetween } from './replace';

/** A .NET date format: the option of a `%date`, or the `datePattern` of a rolling file. */
export interface DateFormat {
  setting: Setting;
  text: string;
  /** Where the format starts in the setting's text. It is 0 only for a `datePattern`. */
  offset: number;
}

/** A word whose letters .NET takes for parts of the date. `start` and `end` are offsets into the format. */
export interface MangledWord extends Range {
  word: string;
}

/** What .NET makes of a date format. */
export type DateReading =
  | { kind: 'invalid'; reason: string }
  /** One letter, which stands for one of .NET's standard formats. */
  | { kind: 'standard' }
  /** A misspelling of the name of one of log4net's own formats. */
  | { kind: 'misspelled-name'; meant: string }
  /** `specifiers` is the format with spaces in place of quoted text and of the mangled words. */
  | { kind: 'custom'; mangledWords: MangledWord[]; specifiers: string };

const NAMED_FORMATS = ['ISO8601', 'ABSOLUTE'];

const DATE_PARTS = /[yY]{2,}|M{2,}|[dD]{2,}|HH|hh|mm|ss|S{2,}|[fF]{2,}|tt|z{2,}/g;

const DATE_LETTER = /[dfFghHKmMstyz]/;

const blank = (text: string): string => ' '.repeat(text.length);

/** The format with quoted and escaped text blanked out. */
function withoutQuotedText(format: string): string {
  return tokenizeDateFormat(format)
    .map(({ start, end }) => format.slice(start, end))
    .map((source) => source.replace(/'[^']*'|"[^"]*"|\\./gs, blank))
    .join('');
}

/** A word with letters that .NET replaces, and with others that show that it is no date format. */
function isMangledWord(word: string): boolean {
  const letters = [...word.replace('.', '')];
  const isText = word === '.htm' || letters.some((letter) => !DATE_LETTER.test(letter) && !'TZ'.includes(letter));
  return isText && letters.some((letter) => DATE_LETTER.test(letter));
}

/** Prints a time as .NET would. Throws a DotNetException when the format is not valid. */
export function printDate({ host }: RuleContext, format: string, time = host.start): string {
  return compileDateFormat(format, host)(time, 0);
}

function* converterOptions(context: RuleContext): Iterable<DateFormat> {
  for (const { setting, tokens, infoOf } of patternsIn(context)) {
    for (const token of tokens) {
      if (token.kind !== 'converter' || !token.option) continue;
      const isDate = /^(utc)?date$/.test(infoOf(token)?.names[0] ?? '');
      const isNamedFormat = dateFormatOf(token.option) !== token.option;
      if (isDate && !isNamedFormat) yield { setting, text: token.option, offset: token.end - token.option.length - 1 };
    }
  }
}

function* datePatterns({ settings, host }: RuleContext): Iterable<DateFormat> {
  for (const { setting, appender } of settings) {
    if (setting.info?.name !== 'datePattern' || !setting.text || setting.isPatternString) continue;
    if (appender && rollingSettings(appender, host).byDate) yield { setting, text: setting.text, offset: 0 };
  }
}

function readFormat(context: RuleContext, { text, offset }: DateFormat): DateReading {
  try {
    printDate(context, text);
  } catch (error) {
    if (!(error instanceof DotNetException)) throw error;
    return { kind: 'invalid', reason: error.message };
  }
  if (text.length === 1) return { kind: 'standard' };
  const meant = offset > 0 ? nearest(text, NAMED_FORMATS)?.name : undefined;
  if (meant) return { kind: 'misspelled-name', meant };

  let specifiers = withoutQuotedText(text);
  const mangledWords: MangledWord[] = [];
  for (const { 0: word, index: start } of specifiers.replace(DATE_PARTS, blank).matchAll(/\.?[A-Za-z]{2,}/g)) {
    if (!isMangledWord(word)) continue;
    const end = start + word.length;
    mangledWords.push({ word, start, end });
    specifiers = replaceBetween(specifiers, start, end, blank(word));
  }
  return { kind: 'custom', mangledWords, specifiers };
}

/** Every date format of the config. One with a variable in it is left out, since its real text is not known. */
export const dateFormatsIn = oncePerCheck((context): readonly (DateFormat & DateReading)[] =>
  [...converterOptions(context), ...datePatterns(context)]
    .filter(({ text }) => !text.includes('${'))
    .map((format) => ({ ...format, ...readFormat(context, format) })),
);

/** Gives the place in the file of a part of a format, or of all of it, and a fix that writes `replacement` there. */
export function rewriteFormat(
  context: RuleContext,
  { setting, text, offset }: DateFormat,
  title: string,
  replacement: string,
  part: Range = { start: 0, end: text.length },
): { range: Range; fix: Fix } {
  const start = offset + part.start;
  const end = offset + part.end;
  return {
    range: context.rangeWithin(setting, start, end),
    fix: context.repairs.value(title, setting, replaceBetween(setting.text ?? '', start, end, replacement)),
  };
}
