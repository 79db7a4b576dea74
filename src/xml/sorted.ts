/**
 * Finds by binary search the index of the last item whose key is at most `limit`, or 0 if there is none. The items must
 * be sorted by `keyOf`.
 */
export function lastIndexAtMost<Item>(items: readonly Item[], limit: number, keyOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (keyOf(items[middle] as Item) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
