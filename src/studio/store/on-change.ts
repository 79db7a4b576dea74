import type { StoreApi } from 'zustand';

/** Calls `listener` after each change to one of a store's `keys`. Returns a function that stops that. */
export function onChange<State>(
  store: StoreApi<State>,
  keys: readonly (keyof NoInfer<State>)[],
  listener: (now: State, before: State) => void,
): () => void {
  return store.subscribe((now, before) => {
    if (keys.some((key) => now[key] !== before[key])) listener(now, before);
  });
}
