import type { Platform, Runtime } from '../platform';

/**
 * A set of UTF-16 units, which is what .NET matches. The ranges are inclusive and ascending, and none touches the next.
 */
export type CharSet = readonly (readonly [first: number, last: number])[];

const LAST_UNIT = 0xffff;

export function union(...sets: CharSet[]): CharSet {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort(([left], [right]) => left - right)) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const starts = [0, ...set.map(([, last]) => last + 1)];
  return starts
    .map((start, index) => [start, (set[index]?.[0] ?? LAST_UNIT + 1) - 1] as const)
    .filter(([first, last]) => first <= last);
}

export function subtract(set: CharSet, removed: CharSet): CharSet {
  return complement(union(complement(set), removed));
}

export function contains(set: CharSet, unit: number): boolean {
  return set.some(([first, last]) => first <= unit && unit <= last);
}

const scanned = new Map<string, CharSet>();

/** The units that a JavaScript class such as `[\p{L}_]` matches. */
export function unitsMatching(source: string): CharSet {
  let set = scanned.get(source);
  if (!set) {
    const regex = new RegExp(source, 'u');
    const units: [number, number][] = [];
    for (let unit = 0; unit <= LAST_UNIT; unit++) if (regex.test(String.fromCharCode(unit))) units.push([unit, unit]);
    set = union(units);
    scanned.set(source, set);
  }
  return set;
}

/** The older tables of .NET Framework give these no other case: title-case digraphs, capital ß, ohm, kelvin and so on. */
const CASELESS_IN_FRAMEWORK = /[\u01c5\u01c8\u01cb\u01f2\u03f4\u1e9e\u2126\u212a\u212b]/;

const familiesByRuntime = new Map<Runtime, Map<number, number[]>>();

/** For each letter, all the letters with the same lower case. */
function caseFamilies(runtime: Runtime): Map<number, number[]> {
  const families = familiesByRuntime.get(runtime) ?? new Map<number, number[]>();
  if (families.size > 0) return families;
  for (let unit = 0; unit <= LAST_UNIT; unit++) {
    const character = String.fromCharCode(unit);
    const lowered = character.toLowerCase();
    if (lowered.length !== 1 || lowered === character) continue;
    if (runtime === 'netfx' && CASELESS_IN_FRAMEWORK.test(character)) continue;
    const lower = lowered.charCodeAt(0);
    const family = families.get(lower) ?? [lower];
    family.push(unit);
    families.set(lower, family).set(unit, family);
  }
  familiesByRuntime.set(runtime, families);
  return families;
}

export function withOtherCases(set: CharSet, { runtime }: Platform): CharSet {
  const families = caseFamilies(runtime);
  const added = new Set<number>();
  for (const [first, last] of set)
    for (let unit = first; unit <= last; unit++) families.get(unit)?.forEach((other) => added.add(other));
  return union(
    set,
    Array.from(added, (unit) => [unit, unit] as const),
  );
}
