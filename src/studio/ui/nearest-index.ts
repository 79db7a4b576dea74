/** The index in a list of this length that is closest to the wanted one; 0 for an empty list. */
export const nearestIndex = (wanted: number, length: number): number => Math.max(Math.min(wanted, length - 1), 0);
