/** In a list that is sorted by `keyOf`: the place of the last item whose key is at most `limit`, or else 0. */
export function lastIndexAtMost<Item>(items: readonly Item[], limit: number, keyOf: (item: Item) => number): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyOf(items[middle] as Item) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
