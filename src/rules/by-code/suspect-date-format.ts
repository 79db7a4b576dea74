import type { RuleContext } from '../framework/context';
import { patternConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { dateFormatsIn, printDate, rewriteFormat, type DateFormat } from '../shared/date-formats';

/** A common mistake in a date format. */
interface Mistake {
  /** Matches the wrong specifier. Its neighbours show what was meant. */
  pattern: RegExp;
  right: (found: string) => string;
  effect: string;
  /** Somebody may really want it, so the fix is not safe. */
  doubtful?: boolean;
  /** A time of day that shows the mistake. */
  at?: { time: number; label: string };
}

const EVENING = { time: Date.UTC(2026, 2, 14, 21, 30), label: '21:30' };

const upper = (found: string): string => found.toUpperCase();

const lower = (found: string): string => found.toLowerCase();

const MISTAKES: Mistake[] = [
  {
    // An m beside a year or a day, as in yyyy-mm-dd.
    pattern: /(?<=[yYdD][^A-Za-z]{0,3})m{1,4}(?!m|[^A-Za-z]*[sS])|(?<![Hh][^A-Za-z]*|m)m{1,4}(?=[^A-Za-z]{0,3}[yYdD])/g,
    right: upper,
    effect: 'is the minute, not the month',
  },
  {
    // An M after the hour, as in HH:MM.
    pattern: /(?<=[Hh][^A-Za-z\s]?)M{1,2}(?!M|[^A-Za-z]?[yYdD])/g,
    right: lower,
    effect: 'is the month, not the minute',
  },
  {
    // An h in a format that has no t anywhere.
    pattern: /(?<!t[^]*)h{1,2}(?![^]*t)/g,
    right: upper,
    effect: 'counts to 12, and there is no tt for AM and PM',
    doubtful: true,
    at: EVENING,
  },
  {
    // An s or an m after the seconds, as in ss.sss and ss.ms.
    pattern: /(?<=ss[.,:])(?:s+|ms|mmm?)(?![A-Za-z])/g,
    right: () => 'fff',
    effect: 'is not the milliseconds',
  },
  {
    // Java's milliseconds, as in ss.SSS.
    pattern: /(?<=[sS]{2}[^A-Za-z]|s)S{1,7}/g,
    right: (found) => 'f'.repeat(found.length),
    effect: 'means nothing to .NET and is printed as typed',
  },
  {
    // Seconds, years or days in upper case, as in YYYY-MM-DD.
    pattern: /(?<=[mM][^A-Za-z]?)SS(?!S)|Y{2,4}|D{2}/g,
    right: lower,
    effect: 'means nothing to .NET and is printed as typed',
  },
];

const lettersOf = (name: string): string => [...name.toUpperCase().replace(/[ -]/g, '')].sort().join('');

function misspelledName(context: RuleContext, format: DateFormat, meant: string): Finding {
  const { range, fix } = rewriteFormat(context, format, `Use ${meant}`, meant);
  return {
    message: `No date format is named ${format.text}, so the date comes out as ${printDate(context, format.text)}. Write ${meant}.`,
    range,
    // With a letter more or less, as in ISO8601Z, something else may be meant.
    fixes: [safe(fix, lettersOf(format.text) === lettersOf(meant))],
  };
}

function* wrongSpecifiers(context: RuleContext, format: DateFormat, specifiers: string): Iterable<Finding> {
  for (const { pattern, right, effect, doubtful, at } of MISTAKES) {
    for (const { 0: found, index } of specifiers.matchAll(pattern)) {
      const meant = right(found);
      const { range, fix } = rewriteFormat(context, format, `Use ${meant}`, meant, {
        start: index,
        end: index + found.length,
      });
      // A format that has the part already means something else here, and so does a longer run such as Java's DDD.
      const isLacking = !specifiers.includes(meant.charAt(0));
      const isWhole = ![specifiers[index - 1], specifiers[index + found.length]].includes(found[0]);
      // A datePattern also decides how often the file rolls, and which old files log4net recognises.
      const isSafe = !doubtful && isLacking && isWhole && format.offset > 0;
      yield {
        message: `${found} ${effect}: ${at?.label ?? 'the date'} comes out as ${printDate(context, format.text, at?.time)}. Write ${meant}.`,
        range,
        fixes: [safe(fix, isSafe)],
      };
    }
  }
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const format of dateFormatsIn(context)) {
    if (format.kind === 'misspelled-name') yield misspelledName(context, format, format.meant);
    if (format.kind === 'custom') yield* wrongSpecifiers(context, format, format.specifiers);
  }
}

export const suspectDateFormat = defineRule({
  code: 'suspect-date-format',
  topic: 'layouts',
  severity: 'warning',
  summary: 'A date format mixes up months and minutes, lacks AM and PM, or uses letters that .NET does not know.',
  explanation:
    'Date formats are those of `DateTime.ToString`, where letter case counts: `MM` is the month and `mm` the ' +
    'minute, `HH` counts to 24 and `hh` to 12, and `fff` is the milliseconds. A format that was copied from Java ' +
    'or JavaScript is often valid in .NET, and prints a wrong date.',
  examples: {
    faulty: patternConfig('%date{yyyy-mm-dd} %message%newline'),
    sound: patternConfig('%date{yyyy-MM-dd} %message%newline'),
  },
  inTransform: 'values',
  check,
});
