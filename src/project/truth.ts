/** The value of a condition of MSBuild or of an `#if`. `undefined` means that only a build can tell. */
export type Truth = boolean | undefined;

export const both = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);

export const not = (a: Truth): Truth => (a === undefined ? undefined : !a);

export const either = (a: Truth, b: Truth): Truth => not(both(not(a), not(b)));

export const all = (truths: readonly Truth[]): Truth => truths.reduce(both, true);
