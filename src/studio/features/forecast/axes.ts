export interface Axis {
  /** The value at the far end of the axis. */
  end: number;
  ticks: { value: number; label: string }[];
  /** What the labels count. */
  unit: string;
  unitSize: number;
}

type Units = readonly (readonly [name: string, size: number])[];

const DAY = 86_400_000;
const SIZES: Units = ['bytes', 'KB', 'MB', 'GB', 'TB', 'PB'].map((name, power) => [name, 1024 ** power]);
const COUNTS: Units = [
  ['', 1],
  ['thousands', 1000],
];
const SPANS: Units = [
  ['seconds', 1000],
  ['minutes', 60_000],
  ['hours', 3_600_000],
  ['days', DAY],
  ['years', 365 * DAY],
];
const MOST_STEPS = 4;

/** Puts ticks at steps of 1, 2 or 5 times a power of ten. The unit is the largest that fits into `most` three times. */
function axisOf(most: number, units: Units, endsOnTick: boolean): Axis {
  const [unit, unitSize] = units.findLast(([, size], index) => index === 0 || most >= 3 * size) ?? ['', 1];
  const least = Math.max(most / unitSize / MOST_STEPS, 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const steps = most / unitSize / step;
  const last = endsOnTick ? Math.max(Math.ceil(steps), 1) : Math.floor(steps);
  const ticks = Array.from({ length: last + 1 }, (_, index) => ({
    value: index * step * unitSize,
    label: String(index * step),
  }));
  return { end: endsOnTick ? last * step * unitSize : Math.max(most, 1), ticks, unit, unitSize };
}

export const sizeAxis = (most: number): Axis => axisOf(most, SIZES, true);
export const countAxis = (most: number): Axis => axisOf(most, COUNTS, true);
export const timeAxis = (span: number): Axis => axisOf(span, SPANS, false);

/** Writes a time exactly enough to tell one sample from the next. */
export function elapsedText(elapsed: number, { unit, unitSize }: Axis): string {
  const number = Number((elapsed / unitSize).toPrecision(4));
  return `${number} ${number === 1 ? unit.slice(0, -1) : unit}`;
}
