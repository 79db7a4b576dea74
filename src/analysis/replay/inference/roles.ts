import type { Column } from './columns';

/** A column with the fixed text that follows it. */
export interface Placed extends Column {
  after: string;
}

const NAME = /^[\p{L}\p{N}_.][\p{L}\p{N}_.`+<>-]*$/u;
const DOTTED_NAME = /[\p{L}\p{N}]\.[\p{L}_]/u;
/** These have dots too: source files, other files, exceptions and .NET's thread names. */
const NO_LOGGER = /\.(?:cs|vb|fs|dll|exe|txt|log|xml|json|aspx|com|org|net|local)$|Exception$|^\.NET /;
const THREAD = /^(?:\d{1,6}|\.NET .*|.*(?:[Tt]hread|[Ww]orker).*)$/;
const METHOD = /\.(?:\.c?ctor|MoveNext|Main|Dispose|Page_Load|Application_Start|<\w+>\w+)$/;
const VERB =
  /\.(?:Get|Set|On|Add|Create|Delete|Update|Handle|Run|Load|Save|Process|Execute|Start|Stop|Init\w*|Send|Read|Write)(?:[A-Z]\w*)?$|Async$/;
/** A sign that a pattern puts between its parts, and that a sentence seldom has after its first word. */
const SEPARATOR = /^ *(?:[-–—]+ |[:：|\]>;\t\n[])/;

const shareOf = ({ values }: Column, test: (value: string) => boolean): number =>
  values.filter(test).length / values.length;
const isNumber = (column: Column): boolean => shareOf(column, (value) => /^(?:\d+|\?)$/.test(value)) === 1;
const isThread = (column: Column): boolean => shareOf(column, (value) => THREAD.test(value)) >= 0.3;
const hasNull = ({ values }: Column): boolean => values.includes('(null)');

export const isLoggerName = (value: string): boolean =>
  NAME.test(value) && DOTTED_NAME.test(value) && !NO_LOGGER.test(value);

/** A word such as `Thread=`, which names the value behind it. */
export const isLabel = (column: Placed): boolean =>
  column.kind === 'field' &&
  !column.isEnclosed &&
  /^[:：=]/.test(column.after) &&
  new Set(column.values).size === 1 &&
  shareOf(column, (value) => /^\p{L}+$/u.test(value)) === 1;

/** A bare word before a space, which is how a message starts. */
const isProse = (column: Placed): boolean =>
  column.kind === 'field' &&
  !column.isEnclosed &&
  column.width === '' &&
  !SEPARATOR.test(column.after) &&
  !(isLabel(column) || isThread(column) || hasNull(column));

/** A word that every record has, as the words of one message have when it recurs. */
export const isFixedWord = (column: Placed): boolean =>
  isProse(column) && new Set(column.values).size === 1 && shareOf(column, (value) => /^\p{L}+$/u.test(value)) === 1;

/** The index of the column that holds the logger, or -1. `last` is the index of the last date or level. */
export function loggerAmong(columns: Placed[], last: number): number {
  const prose = columns.findIndex((column, at) => at > last && isProse(column));
  const candidates = columns.filter(
    (column, at) =>
      column.kind === 'field' &&
      (prose < 0 || at <= prose) &&
      // A name that stands between ` - ` and a space is the first word of the message.
      !(at === prose && /[-–—:|>] $/.test(column.before) && !isLabel(columns[at - 1] ?? column)) &&
      !isLabel(column) &&
      shareOf(column, (value) => NAME.test(value) && !NO_LOGGER.test(value)) >= 0.9,
  );
  const capitalised = (column: Column): number => shareOf(column, (value) => /\p{Lu}/u.test(value));
  const dotted = candidates.filter((column) => shareOf(column, isLoggerName) >= 0.3);
  const plain = candidates.filter((column) => {
    const at = columns.indexOf(column);
    // The first brackets before the level usually hold the thread, and the name of a thread looks like any other.
    const mayBeThread = column.isEnclosed && at < last && !columns.some(isThread);
    const isSetOff = at < last || !isProse(column);
    const isWord = shareOf(column, (value) => /^\p{Lu}[\p{L}\p{N}_`+]*$/u.test(value) && /\p{Ll}/u.test(value)) >= 0.8;
    return last >= 0 && isWord && isSetOff && !mayBeThread && shareOf(column, (value) => THREAD.test(value)) < 0.6;
  });
  const best = dotted.find((column) => capitalised(column) >= 0.5) ?? dotted[0] ?? plain[0];
  return best ? columns.indexOf(best) : -1;
}

/** Whether a column behind the last date, level or logger is still a field, and not yet the message. */
export function isTrailingField(column: Placed): boolean {
  if (/[-–—:>] |\n/.test(column.before)) return false;
  const isLine = column.before === ':' && isNumber(column);
  return column.isEnclosed || isLine || hasNull(column) || /^ +[-–—]+ /.test(column.after);
}

function isTimestamp(column: Column): boolean {
  const numbers = column.values.map(Number);
  const rises = numbers.filter((number, at) => number >= (numbers[at - 1] ?? 0)).length;
  return isNumber(column) && rises >= numbers.length * 0.9 && new Set(numbers).size > Math.min(numbers.length / 2, 20);
}

/** Names the converter for each column. A field that is nothing known becomes a numbered property. */
export function convertersOf(columns: Placed[], logger: number): string[] {
  const taken = new Set<string>();
  const hasDate = columns.some(({ kind }) => kind === 'date');
  const hasThread = columns.some((column, at) => at !== logger && column.kind === 'field' && isThread(column));
  let properties = 0;

  function guessesFor(column: Placed, at: number): (string | false)[] {
    if (column.kind === 'level') return ['level'];
    if (at === logger) {
      const hasMethod =
        column.after.startsWith('()') ||
        column.values.some((value) => METHOD.test(value)) ||
        shareOf(column, (value) => VERB.test(value)) >= 0.5;
      return [hasMethod ? 'logger.%method' : 'logger'];
    }
    if (column.kind === 'date') {
      const date = column.dateFormat === 'yyyy-MM-dd HH:mm:ss,fff' ? 'date' : `date{${column.dateFormat}}`;
      return [date];
    }
    return [
      !hasDate && isTimestamp(column) && 'timestamp',
      /^[:(]$/.test(column.before) && columns[at - 1]?.kind === 'field' && isNumber(column) && 'line',
      (isThread(column) || (!hasThread && column.isEnclosed && at < logger && !hasNull(column))) && 'thread',
      logger >= 0 && at === logger + 1 && hasNull(column) && 'ndc',
    ];
  }

  return columns.map((column, at) => {
    const guess = guessesFor(column, at).find((name) => name && !taken.has(name));
    const name = guess || `property{field${++properties}}`;
    taken.add(name);
    return `%${column.width}${name}`;
  });
}
