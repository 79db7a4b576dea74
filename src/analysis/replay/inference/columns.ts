import { dateAtStart } from './date-formats';

/** Something that nearly all records of a log have at the same place. */
export interface Column {
  kind: 'date' | 'level' | 'field';
  /** The fixed text between the column before and this one. */
  before: string;
  values: string[];
  /** The minimum width as a pattern has it, such as `-5`, or empty. */
  width: string;
  /** Whether brackets or bars mark both ends of the value. */
  isEnclosed: boolean;
  dateFormat?: string;
}

/** A value with the number of spaces on each side. */
interface Cell {
  lead: number;
  value: string;
  trail: number;
}

const MOST_STEPS = 200;
const MOST_COLUMNS = 20;
/** The share of the records that must agree. For a space it is higher, since padding gives most records one. */
const AGREEMENT = { usual: 0.8, space: 0.98 };
const USUAL_LEVEL_WIDTH = 5;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '<': '>', '{': '}', '|': '|', '\t': '\t' };
const WORD = /^( *)(\(null\)|\.NET (?:TP|ThreadPool|Long Running) \w+|(?:[A-Z]:\\)?[^\s|,;:：=[\]()<>{}"]+)( *)/;
/** A dot before a letter starts a thread's name or a cut logger name, and `(null)` is a value. */
const SIGN = /^(?!\.\p{L}|\(null\))[^\p{L}\p{N}_?]/u;
const NAME_AND_MORE = /^[A-Za-z]\w*(?:\.\w+)+[:(]/;

const agree = (found: unknown[], share = AGREEMENT.usual): boolean =>
  found.filter((one) => one !== undefined).length >= found.length * share;

function cellOf(text: string, expression: RegExp): Cell | undefined {
  const [whole, lead = '', value = '', trail = ''] = expression.exec(text) ?? [];
  return whole === undefined ? undefined : { lead: lead.length, value, trail: trail.length };
}

function commonSign(rests: string[]): string | undefined {
  const signs = rests.map((rest) => SIGN.exec(rest)?.[0]);
  return [...new Set(signs)].find((sign) => {
    const same = signs.map((other) => (other === sign ? sign : undefined));
    return agree(same, sign === ' ' ? AGREEMENT.space : AGREEMENT.usual);
  });
}

/** The width that explains the spaces around the values. It is negative for spaces on the right, and 0 for none. */
function widthOf(cells: Cell[], isLevel: boolean, isClosed: boolean): number {
  const padded = cells.find(({ lead }) => lead > 0);
  if (padded) return padded.lead + padded.value.length;
  const trails = cells.map(({ trail }) => trail);
  const [least, most] = [Math.min(...trails), Math.max(...trails)];
  const ends = cells.map(({ value, trail }) => value.length + trail);
  const end = ends[trails.indexOf(most)] ?? 0;
  // Unless a value overflows, it is open how many of the spaces are padding, and one is taken for a separator.
  const gap = ends.some((other) => other > end) ? least : Math.min(least, isClosed ? 0 : 1);
  const width = end - gap;
  const explains = cells.every(({ value }, at) => ends[at] === Math.max(value.length, width) + gap);
  if (!explains) return 0;
  // The first lines may all have one level, while later ones have others.
  if (isLevel) return width >= USUAL_LEVEL_WIDTH ? -width : 0;
  return most > least || most > 2 ? -width : 0;
}

function enclosedCells(rests: string[], before: string, level: RegExp): (Cell | undefined)[] {
  const closer = CLOSERS[before.replace(/ +$/, '').at(-1) ?? ''];
  return rests.map((rest) => {
    const end = closer === undefined ? -1 : rest.indexOf(closer);
    const text = rest.slice(0, end);
    const hasParts = NAME_AND_MORE.test(text) || text.split(/\b/).some((word) => level.test(word));
    return end < 0 || text.includes('\n') || hasParts ? undefined : cellOf(text, /^( *)(.*?)( *)$/);
  });
}

type Step = Pick<Column, 'kind' | 'isEnclosed' | 'dateFormat'> & { cells: (Cell | undefined)[] };

/** Tells what the records go on with: a column, a sign that they share, or nothing in common. */
function nextStep(rests: string[], before: string, level: RegExp): Step | string | undefined {
  const sign = commonSign(rests);
  if (sign === ' ') return sign;
  const date = sign === undefined ? dateAtStart(rests) : undefined;
  if (date) {
    const cells = date.lengths.map((length, at) =>
      length > 0 ? { lead: 0, value: rests[at]?.slice(0, length) ?? '', trail: 0 } : undefined,
    );
    return { kind: 'date', isEnclosed: false, dateFormat: date.format, cells };
  }
  const levels = rests.map((rest) => cellOf(rest, level));
  if (agree(levels)) return { kind: 'level', isEnclosed: false, cells: levels };
  const enclosed = sign && '[(<'.includes(sign) ? [undefined] : enclosedCells(rests, before, level);
  if (agree(enclosed)) return { kind: 'field', isEnclosed: true, cells: enclosed };
  if (sign !== undefined) return sign;
  const words = rests.map((rest) => cellOf(rest, WORD));
  return agree(words) ? { kind: 'field', isEnclosed: false, cells: words } : undefined;
}

/**
 * Walks through all records side by side for as long as they have the same shape, which may be well into the message.
 * A record that differs from the rest is left behind. `after` is the fixed text behind the last column.
 */
export function columnsOf(records: string[], levelNames: string[]): { columns: Column[]; after: string } {
  const level = new RegExp(`^( *)(${levelNames.join('|')})(?![\\p{L}\\p{N}_.])( *)`, 'u');
  const columns: Column[] = [];
  let rests = records;
  let before = '';
  for (let steps = 0; steps < MOST_STEPS && columns.length < MOST_COLUMNS && rests.length > 0; steps++) {
    const step = nextStep(rests, before, level);
    if (step === undefined) break;
    if (typeof step === 'string') {
      before += step;
      rests = rests.filter((rest) => rest.startsWith(step)).map((rest) => rest.slice(step.length));
      continue;
    }
    const { cells: found, ...column } = step;
    const cells = found.filter((cell) => cell !== undefined);
    const width = widthOf(cells, column.kind === 'level', /[[(<|]$/.test(before));
    rests = rests.flatMap((rest, at) => {
      const cell = found[at];
      return cell ? rest.slice(Math.max(cell.lead + cell.value.length, -width)) : [];
    });
    const values = cells.map(({ value }) => value);
    // Short levels behind a spare space are aligned to the right.
    const isRightAligned =
      column.kind === 'level' && width === 0 && /[ [|] $/.test(columns.length > 0 ? before : ` ${before}`);
    if (isRightAligned && values.every(({ length }) => length === USUAL_LEVEL_WIDTH - 1))
      columns.push({ ...column, values, before: before.slice(0, -1), width: String(USUAL_LEVEL_WIDTH) });
    else columns.push({ ...column, values, before, width: width === 0 ? '' : String(width) });
    before = '';
  }
  return { columns, after: before };
}
