import type { Level } from '../../../catalog/schema';
import { isFrame, startsException } from '../exceptions';
import type { Line } from '../model';
import { columnsOf } from './columns';
import { convertersOf, isFixedWord, isLabel, isLoggerName, isTrailingField, loggerAmong, type Placed } from './roles';

const MOST_RECORDS = 200;
const LINES_OF_RECORD = 8;
/** The fields before a message are looked for in this many characters of a line. */
const HEAD_LENGTH = 400;
const TIME = /\d:\d\d:\d\d|\d{4}[-/.]\d\d[-/.]\d\d|\d\d[-/.]\d\d[-/.]\d{4}|\d{8}/;
/** The part of the fixed text before a message that is safe to expect of every line. */
const BEFORE_MESSAGE = /^(?:\(\))?[\])>}]*[ \t]*(?:[-–—:：|>;,]+[ \t]?)?\n?/;
const LAST_NAME = /( - | \[| \(| ?\| ?)([^\s[\]()|]+)([\])]?)$/;

const asPattern = (text: string): string => text.replaceAll('%', '%%').replaceAll('\n', '%newline');

/** Cuts the log at the lines that start an event, and keeps records from all over it. */
function recordsOf(texts: string[], startsEvent: (text: string) => boolean): string[][] {
  const records: string[][] = [];
  for (const text of texts) {
    if (startsEvent(text.slice(0, HEAD_LENGTH))) records.push([text]);
    else if (!isFrame(text) && !startsException(text)) records.at(-1)?.push(text);
  }
  const stride = Math.max(records.length / MOST_RECORDS, 1);
  return records.filter((_, at) => at % stride < 1);
}

/** The pattern for a logger that stands behind the message, or empty text. */
function loggerAtEnd(records: string[][]): string {
  const endings = records.map(([text = '']) => LAST_NAME.exec(text.slice(-HEAD_LENGTH)) ?? []);
  const dotted = endings.filter(([, , name = '']) => isLoggerName(name));
  const [, before, , after] = dotted[0] ?? [];
  const alike = endings.filter((ending) => ending[1] === before && ending[3] === after);
  return dotted.length > records.length / 2 && alike.length >= records.length * 0.8 ? `${before}%logger${after}` : '';
}

function patternsOf(records: string[][], levelNames: string[], areRare: boolean): string[] {
  const heads = records.map((lines) => lines.slice(0, LINES_OF_RECORD).map((text) => text.slice(0, HEAD_LENGTH)));
  const walked = columnsOf(
    heads.map((lines) => lines.join('\n').trimEnd()),
    levelNames,
  );
  const columns = walked.columns.map((column, at, all): Placed => ({
    ...column,
    after: all[at + 1]?.before ?? walked.after,
  }));
  // A second date or level is more likely a part of the message.
  const anchor = Math.max(...['date', 'level'].map((sought) => columns.findIndex(({ kind }) => kind === sought)));
  const logger = loggerAmong(columns, anchor);
  const last = Math.max(anchor, logger);
  if (last < 0) return [];
  // A few lines with the same words before a time or a level are a message that mentions one.
  if (areRare && columns.slice(0, anchor + 1).some(isFixedWord)) return [];
  const message = columns.findIndex((column, at) => at > last && !isTrailingField(column));
  const ending = logger < 0 ? loggerAtEnd(records) : '';

  // Messages may start with brackets too, so the pattern is tried with and without the fields behind the last sure one.
  return [message < 0 ? columns.length : message, last + 1].map((count) => {
    const kept = columns.slice(0, count);
    const converters = convertersOf(kept, logger);
    const head = kept.map(
      (column, at) => asPattern(column.before) + (isLabel(column) ? column.values[0] : converters[at]),
    );
    const separator = BEFORE_MESSAGE.exec(kept.at(-1)?.after ?? '')?.[0] ?? '';
    const hasMessage = separator !== '' || kept.at(-1)?.kind !== 'field';
    return `${head.join('')}${asPattern(separator)}${hasMessage ? '%message' : ''}${ending}%newline`;
  });
}

/**
 * Works out from the shape of a log's first lines which conversion patterns may have written them. Each has a date, a
 * level or a logger. They are proposals, which the caller must try on the lines.
 */
export function inferPatterns(lines: readonly Line[], levels: Iterable<Level>): string[] {
  const names = [...levels].map(({ displayName }) => displayName).filter((name) => /^[\p{L}\w ]+$/u.test(name));
  const level = new RegExp(`\\b(?:${names.join('|')})\\b`);
  const texts = lines.map(({ text }) => text);
  const starts = [TIME, level, /\S/].map(
    (sign) => (text: string) => sign.test(text) && !isFrame(text) && !startsException(text),
  );
  const patterns = starts.flatMap((startsEvent) => {
    const records = recordsOf(texts, startsEvent);
    // A space behind the pattern's last line end indents every event but the first, and those behind an exception.
    const mostly = (start: RegExp): boolean =>
      records.filter(([text = '']) => start.test(text)).length > records.length / 2;
    const unindented = mostly(/^ /) ? records.map((record) => record.map((text) => text.replace(/^ /, ''))) : [];
    // Other fields may be padded on the left, but a date is not.
    const asWritten = mostly(/^ \W?\d+[-/.:]\d/) ? [] : records;
    const areRare = texts.filter(startsEvent).length < texts.length / 2;
    return [
      ...patternsOf(asWritten, names, areRare),
      ...patternsOf(unindented, names, areRare).map((pattern) => `${pattern} `),
    ];
  });
  return [...new Set(patterns)];
}
