/** A sentence in parts, so that the page can style names while the command line prints plain text. */
export type Phrase = (string | { style: 'name' | 'code' | 'accept' | 'deny'; text: string })[];

type Part = Phrase[number];

export const named = (name: string | null): Part => ({ style: 'name', text: name ?? 'root' });
export const code = (text: string): Part => ({ style: 'code', text });

/** A template tag that builds a Phrase, as in phrase`${named(logger)} has no level`. */
export function phrase(literals: TemplateStringsArray, ...values: (Part | Phrase | number)[]): Phrase {
  return literals
    .flatMap((literal, index) => {
      const value = values[index] ?? [];
      return [literal, typeof value === 'number' ? String(value) : value].flat();
    })
    .filter((part) => part !== '');
}

export function plainText(parts: Phrase): string {
  return parts.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}

/** Writes a number with its noun, as in "1 file" and "1,200 files". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

const powerOf1024 = (bytes: number): number => Math.floor(Math.log2(Math.max(bytes, 1)) / 10);

function sizeText(bytes: number, units: string[], round: (amount: number) => string): string {
  const power = Math.min(powerOf1024(bytes), units.length - 1);
  return `${Number(round(bytes / 1024 ** power))} ${units[power]}`;
}

/** The units in which a config can state a size. */
const SIZE_UNITS = ['B', 'KB', 'MB', 'GB'];

export const byteSize = (bytes: number): string => sizeText(bytes, SIZE_UNITS, (amount) => amount.toFixed(1));

/** Writes a size without rounding: in its usual unit if it is a whole number of those, and otherwise in bytes. */
export function exactSize(bytes: number): string {
  const unit = 1024 ** Math.min(powerOf1024(bytes), SIZE_UNITS.length - 1);
  return bytes >= 0 && bytes % unit === 0 ? byteSize(bytes) : count(bytes, 'byte');
}

/** Writes a size to three significant digits, which suits an estimate. */
export const roughSize = (bytes: number): string =>
  sizeText(bytes, [...SIZE_UNITS, 'TB', 'PB'], (amount) => amount.toPrecision(3));

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

/** Writes a span exactly, in the largest unit that divides it. */
export function duration(milliseconds: number): string {
  const unit = UNITS.find(([, size]) => milliseconds >= size && milliseconds % size === 0);
  if (!unit) return `${milliseconds} ms`;
  const [name, length] = unit;
  return count(milliseconds / length, name);
}

export const describeTimes = (number: number): string => ['never', 'once', 'twice'][number] ?? `${number} times`;

/** Joins names as a sentence does: "A, B and C". */
export function listOf(names: readonly string[], word: 'and' | 'or' = 'and'): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} ${word} ${names.at(-1)}`;
}
