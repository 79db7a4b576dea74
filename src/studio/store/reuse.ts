const isContainer = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/**
 * Returns `next` with every part that equals its counterpart in `previous` replaced by that counterpart. The worker
 * sends fresh copies, and this lets React skip what a key press did not change. It takes plain data only, and it alters
 * `next`.
 */
export function reuse<T>(previous: unknown, next: T): T {
  if (previous === next) return next;
  if (!isContainer(previous) || !isContainer(next) || Array.isArray(previous) !== Array.isArray(next)) return next;
  const parts: Record<string, unknown> = next;
  const keys = Object.keys(parts);
  let same = keys.length === Object.keys(previous).length;
  for (const key of keys) {
    const isInBoth = Object.hasOwn(previous, key);
    if (isInBoth) parts[key] = reuse(previous[key], parts[key]);
    if (!isInBoth || parts[key] !== previous[key]) same = false;
  }
  return same ? (previous as T) : next;
}
