type Area = 'localStorage' | 'sessionStorage';

/** Every key that the page keeps in web storage, without the prefix. Released keys must keep their meaning. */
export type StorageKey = 'open' | 'edits' | 'token' | 'view' | `${KeyFamily}${string}`;

/** The start of keys that exist once for each lesson, kind of practice, group of panels or closed page. */
type KeyFamily = 'lesson.' | 'practice.' | 'sizes.' | 'unsaved.';

const PREFIX = 'log4net-studio.';

/** A browser that blocks storage throws at the mere mention of it. */
function attempt<Result>(area: Area, run: (storage: Storage) => Result): Result | undefined {
  try {
    return run(window[area]);
  } catch {
    return undefined;
  }
}

/** Reads the JSON under a key without checking it. Returns undefined when it is absent or cannot be read. */
export function recall(area: Area, key: StorageKey): unknown {
  return attempt(area, (storage): unknown => JSON.parse(storage.getItem(PREFIX + key) ?? ''));
}

/** Keeps JSON text, or removes the key when there is none. Says whether that worked. */
export function remember(area: Area, key: StorageKey, json: string | undefined): boolean {
  const write = (storage: Storage): boolean => {
    if (json === undefined) storage.removeItem(PREFIX + key);
    else storage.setItem(PREFIX + key, json);
    return true;
  };
  return attempt(area, write) ?? false;
}

export function rememberedKeys(area: Area, start: KeyFamily): StorageKey[] {
  const keys = attempt(area, (storage) => Object.keys(storage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length) as StorageKey);
}
