import { rollingSettings } from '../config/file-settings';
import type { Setting } from '../config/model';
import { dateFormatOf } from '../config/pattern-parts';
import { compileDateFormat, tokenizeDateFormat } from '../dotnet/date-format';
import { DotNetException } from '../dotnet/exception';
import type { Finding } from './diagnostic';
import { nearest } from './nearest';
import { patternsIn, spliced } from './patterns-in';
import { safe } from './repairs';
import type { Scope } from './scope';

/** A date format that stands at `offset` in a setting's text. */
interface Format {
  setting: Setting;
  format: string;
  offset: number;
}

interface Slip {
  pattern: RegExp;
  right: (found: string) => string;
  effect: string;
  /** Someone may really want it. */
  doubtful?: boolean;
  /** A time of day that shows the slip. */
  at?: { time: number; label: string };
}

const EVENING = { time: Date.UTC(2026, 2, 14, 21, 30), label: '21:30' };
const NAMED_FORMATS = ['ISO8601', 'ABSOLUTE'];

const upper = (found: string): string => found.toUpperCase();
const lower = (found: string): string => found.toLowerCase();

const SLIPS: Slip[] = [
  {
    pattern: /(?<=[yYdD][^A-Za-z]{0,3})m{1,4}(?!m|[^A-Za-z]*[sS])|(?<![Hh][^A-Za-z]*|m)m{1,4}(?=[^A-Za-z]{0,3}[yYdD])/g,
    right: upper,
    effect: 'is the minute, not the month',
  },
  {
    pattern: /(?<=[Hh][^A-Za-z\s]?)M{1,2}(?!M|[^A-Za-z]?[yYdD])/g,
    right: lower,
    effect: 'is the month, not the minute',
  },
  {
    pattern: /(?<!t[^]*)h{1,2}(?![^]*t)/g,
    right: upper,
    effect: 'counts to 12, and there is no tt for AM and PM',
    doubtful: true,
    at: EVENING,
  },
  {
    pattern: /(?<=ss[.,:])(?:s+|ms|mmm?)(?![A-Za-z])/g,
    right: () => 'fff',
    effect: 'is not the milliseconds',
  },
  {
    pattern: /(?<=[sS]{2}[^A-Za-z]|s)S{1,7}/g,
    right: (found) => 'f'.repeat(found.length),
    effect: 'means nothing to .NET and is printed as typed',
  },
  {
    pattern: /(?<=[mM][^A-Za-z]?)SS(?!S)|Y{2,4}|D{2}/g,
    right: lower,
    effect: 'means nothing to .NET and is printed as typed',
  },
];

const DATE_PARTS = /[yY]{2,}|M{2,}|[dD]{2,}|HH|hh|mm|ss|S{2,}|[fF]{2,}|tt|z{2,}/g;
const DATE_LETTER = /[dfFghHKmMstyz]/;

/** The format with quoted and escaped text blanked out. */
function unquoted(format: string): string {
  return tokenizeDateFormat(format)
    .map(({ start, end }) => format.slice(start, end))
    .map((source) => source.replace(/'[^']*'|"[^"]*"|\\./gs, (quoted) => ' '.repeat(quoted.length)))
    .join('');
}

/** A word with letters that .NET replaces, and with others that show that it is no date format. */
function isMangledWord(word: string): boolean {
  const letters = [...word.replace('.', '')];
  const isText = word === '.htm' || letters.some((letter) => !DATE_LETTER.test(letter) && !'TZ'.includes(letter));
  return isText && letters.some((letter) => DATE_LETTER.test(letter));
}

function formatsIn(scope: Scope): Format[] {
  const options = patternsIn(scope).flatMap(({ setting, tokens, infoOf }) =>
    tokens.flatMap((token) =>
      token.kind === 'converter' &&
      token.option &&
      /^(utc)?date$/.test(infoOf(token)?.names[0] ?? '') &&
      dateFormatOf(token.option) === token.option
        ? { setting, format: token.option, offset: token.end - token.option.length - 1 }
        : [],
    ),
  );
  const rolling = scope.settings.flatMap(({ setting, appender }) =>
    setting.info?.name === 'datePattern' &&
    setting.text &&
    !setting.isPatternString &&
    appender &&
    rollingSettings(appender, scope.host).byDate
      ? { setting, format: setting.text, offset: 0 }
      : [],
  );
  return [...options, ...rolling].filter(({ format }) => !format.includes('${'));
}

function* faultsOf(scope: Scope, { setting, format, offset }: Format): Iterable<Finding> {
  const print = (text: string, time = scope.host.start): string => compileDateFormat(text, scope.host)(time, 0);
  const place = (start: number, end: number): Pick<Finding, 'range'> => ({
    range: scope.within(setting, offset + start, offset + end),
  });
  const rewrite = (start: number, end: number, right: string): string =>
    spliced(setting.text ?? '', offset + start, offset + end, right);
  try {
    print(format);
  } catch (error) {
    if (!(error instanceof DotNetException)) throw error;
    // The reader reports a rolling file's pattern and a PatternString.
    if (offset === 0 || setting.info?.name !== 'conversionPattern') return;
    const fix = scope.repairs.value('Use ISO8601', setting, rewrite(0, format.length, 'ISO8601'));
    const message = `{${format}} is not a valid date format, so log4net reports an error at each event and prints no date. ${error.message} Write one such as {ISO8601}.`;
    return yield { code: 'fails-to-load', message, ...place(0, format.length), fixes: [fix] };
  }
  if (format.length === 1) return;
  const named = offset > 0 ? nearest(format, NAMED_FORMATS)?.name : undefined;
  if (named) {
    const fix = scope.repairs.value(`Use ${named}`, setting, rewrite(0, format.length, named));
    const message = `No date format is named ${format}, so the date comes out as ${print(format)}. Write ${named}.`;
    return yield { code: 'suspect-date-format', message, ...place(0, format.length), fixes: [safe(fix)] };
  }

  let bare = unquoted(format);
  for (const { 0: word, index } of bare
    .replace(DATE_PARTS, (part) => ' '.repeat(part.length))
    .matchAll(/\.?[A-Za-z]{2,}/g)) {
    if (!isMangledWord(word)) continue;
    const end = index + word.length;
    const fix = scope.repairs.value(`Write '${word}'`, setting, rewrite(index, end, `'${word}'`));
    bare = spliced(bare, index, end, ' '.repeat(word.length));
    const message = `Letters of ${word} are taken for parts of the date, so it comes out as "${print(word)}". Put it in quotes: '${word}'.`;
    yield { code: 'unquoted-date-literal', message, ...place(index, end), fixes: [safe(fix)] };
  }
  for (const { pattern, right, effect, doubtful, at } of SLIPS) {
    for (const { 0: found, index } of bare.matchAll(pattern)) {
      const end = index + found.length;
      const fix = scope.repairs.value(`Use ${right(found)}`, setting, rewrite(index, end, right(found)));
      const message = `${found} ${effect}: ${at?.label ?? 'the date'} comes out as ${print(format, at?.time)}. Write ${right(found)}.`;
      yield { code: 'suspect-date-format', message, ...place(index, end), fixes: [safe(fix, !doubtful)] };
    }
  }
}

export function* dateFormats(scope: Scope): Iterable<Finding> {
  for (const format of formatsIn(scope)) yield* faultsOf(scope, format);
}
