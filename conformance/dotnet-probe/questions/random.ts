import fc from 'fast-check';

/** Draws `count` values, times the scale of the run, from the run's seed. */
export type Draw = <T>(arbitrary: fc.Arbitrary<T>, count: number) => T[];

export function drawWith(seed: number, scale: number): Draw {
  return (arbitrary, count) => fc.sample(arbitrary, { seed, numRuns: count * scale, unbiased: true });
}

/** Texts of up to `maxLength` pieces. */
export function textOf(pieces: Iterable<string>, maxLength: number, minLength = 1): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...pieces), minLength, maxLength });
}

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const alone = (text: string): string[] => [text];
