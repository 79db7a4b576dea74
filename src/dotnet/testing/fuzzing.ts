import fc from 'fast-check';

/** Quick and repeatable. With FUZZ_SECONDS set, it tries new cases for that long, and a failure prints its seed. */
function* rounds(numRuns: number) {
  const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
  if (!seconds) yield { seed: 1, numRuns };
  for (const end = Date.now() + seconds * 1000; Date.now() < end;) yield { numRuns };
}

export function fuzz<Values>(property: fc.IProperty<Values>, numRuns: number) {
  for (const options of rounds(numRuns)) fc.assert(property, options);
}

export async function fuzzAsync<Values>(property: fc.IAsyncProperty<Values>, numRuns: number) {
  for (const options of rounds(numRuns)) await fc.assert(property, options);
}

/** A sample in which a few stretches are replaced with one of `pieces`, or with another stretch of itself. */
export function mutated(samples: readonly string[], pieces: readonly string[]) {
  const place = fc.noBias(fc.nat(1_000_000));
  const change = fc.tuple(place, fc.nat(6), fc.oneof(fc.constantFrom('', ...pieces), place));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(change, { minLength: 1, maxLength: 3 }))
    .map(([sample, changes]) =>
      changes.reduce((text, [at, length, piece]) => {
        const start = at % (text.length + 1);
        const inserted = typeof piece === 'string' ? piece : text.slice(piece % (text.length + 1)).slice(0, piece % 40);
        return text.slice(0, start) + inserted + text.slice(start + length);
      }, sample),
    );
}
