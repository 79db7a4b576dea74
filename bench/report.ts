export interface Row {
  measure: string;
  target: string;
  figure: string;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export const printRow = ({ measure, target, figure }: Row): void =>
  console.log(`| ${measure} | ${target} | ${figure} |`);

export const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`;

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB`;

export const milliseconds = (time: number): string => `${time.toFixed(0)} ms`;

/** Gives a figure, and its ratio to the release's when there is one: "20 ms (0.50× the release's 40 ms)". */
export function withRatio(format: (value: number) => string, now: number, release: number | undefined): string {
  if (release === undefined) return format(now);
  return `${format(now)} (${(now / release).toFixed(2)}× the release's ${format(release)})`;
}
