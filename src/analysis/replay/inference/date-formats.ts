import { dateShapeOf, type DateParts } from '../dates';

const withSeparators = (formats: string[]): string[] =>
  formats.flatMap((format) => ['-', '/', '.'].map((separator) => format.replaceAll('-', separator)));

/** Of the formats that read a log equally well, the earliest in its list is taken. */
const WHOLE_DAYS = [
  ...withSeparators(['yyyy-MM-dd', 'yyyy-M-d', 'dd-MM-yyyy', 'MM-dd-yyyy', 'M-d-yyyy', 'd-M-yyyy', 'dd-MMM-yyyy']),
  ...['dd MMM yyyy', 'd MMM yyyy', 'MMM d yyyy', 'MMM d, yyyy', 'ddd, dd MMM yyyy', 'yyyy MMM dd', 'yyyy年MM月dd日'],
];
/** These could be any numbers or words, so they count only before a time. */
const SHORT_DAYS = [
  ...withSeparators(['yy-MM-dd', 'dd-MM-yy', 'MM-dd-yy', 'MM-dd', 'dd-MM', 'M-d']),
  ...['yyyyMMdd', 'yyMMdd', 'MMM dd', 'MMM d', 'dd MMM', 'ddd MMM dd', 'dd'],
];
const JOINS = [' ', 'T', '-', '_', ''];
const TIMES = ['HH:mm:ss', 'H:mm:ss'];
const TIMES_AFTER_DAY = [...TIMES, 'HH:mm', 'HH.mm.ss', 'HH-mm-ss', 'HHmmss'];
const FRACTIONS = [',', '.', ':'].flatMap((sign) => [1, 2, 3, 4, 5, 6, 7].map((count) => sign + 'f'.repeat(count)));
const ENDINGS = ['K', ' zzz', ' tt'];

/** A text may lack the date, because it is a line of some message. */
const LEAST_SHARE = 0.8;

interface Reading {
  format: string;
  /** For each text, the length of its date, or 0. */
  lengths: number[];
  characters: number;
  months: number;
}

function readingOf(format: string, texts: string[]): Reading | undefined {
  const shape = dateShapeOf(format);
  if (!shape) return undefined;
  const dates = texts.map((text) => {
    shape.expression.lastIndex = 0;
    return shape.expression.exec(text)?.[0] ?? '';
  });
  const found = dates.filter((date) => date !== '');
  if (found.length < texts.length * LEAST_SHARE) return undefined;
  const months = found.map((date) => {
    const parts: DateParts = {};
    shape.read(date, parts);
    return `${parts.year} ${parts.month}`;
  });
  const lengths = dates.map(({ length }) => length);
  return { format, lengths, characters: found.join('').length, months: new Set(months).size };
}

/** The format that reads most. Where day and month could be swapped, the day is the one that changes more often. */
function bestOf(formats: string[], texts: string[]): Reading | undefined {
  return formats
    .flatMap((format) => readingOf(format, texts) ?? [])
    .sort((a, b) => b.characters - a.characters || a.months - b.months)[0];
}

/** Finds the .NET format of the date that nearly all of the texts start with. */
export function dateAtStart(texts: string[]): Pick<Reading, 'format' | 'lengths'> | undefined {
  const days = [...WHOLE_DAYS, ...SHORT_DAYS].filter((day) => readingOf(day, texts));
  const timed = days.flatMap((day) =>
    JOINS.flatMap((join) => (day === 'dd' ? TIMES : TIMES_AFTER_DAY).map((time) => day + join + time)),
  );
  const time = bestOf([...TIMES, ...timed], texts);
  if (!time) return bestOf(WHOLE_DAYS, texts);
  const exact = bestOf([time.format, ...FRACTIONS.map((fraction) => time.format + fraction)], texts) ?? time;
  const ended = ENDINGS.map((end) => (end === ' tt' ? exact.format.replaceAll('H', 'h') : exact.format) + end);
  return bestOf([exact.format, ...ended], texts);
}
