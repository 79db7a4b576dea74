/** Clamps an index to a list of this length. An empty list gives 0. */
export const nearestIndex = (wanted: number, length: number): number => Math.max(Math.min(wanted, length - 1), 0);
