import { create } from 'zustand';
import { recall, remember, rememberedKeys, type StorageKey } from '../../ui/web-storage';

export interface Progress {
  /** The option that was predicted. */
  guess?: number;
  /** How many hints are shown. */
  hints?: number;
  /** The config as it was left. */
  text?: string;
  isDone?: boolean;
  /** The config came from "Show the solution", so meeting the goals with it does not count. */
  isSolutionShown?: boolean;
}

/** Each lesson has its own key, so that tabs on different lessons do not overwrite each other. */
const KEY = 'lesson.';

function stored(key: StorageKey): Progress {
  const { guess, hints, text, isDone, isSolutionShown } = Object(recall('localStorage', key)) as Record<
    string,
    unknown
  >;
  return {
    guess: typeof guess === 'number' ? guess : undefined,
    hints: typeof hints === 'number' ? hints : undefined,
    text: typeof text === 'string' ? text : undefined,
    isDone: isDone === true,
    isSolutionShown: isSolutionShown === true || undefined,
  };
}

/** Where the browser blocks storage, `isKept` turns false and progress lasts as long as the page. */
export const useProgress = create<{ byLesson: ReadonlyMap<string, Progress>; isKept: boolean }>(() => ({
  byLesson: new Map(rememberedKeys('localStorage', KEY).map((key) => [key.slice(KEY.length), stored(key)])),
  isKept: true,
}));

export const progressIn = (id: string): Progress => useProgress.getState().byLesson.get(id) ?? {};

export function noteProgress(id: string, change: Progress): void {
  const progress = { ...progressIn(id), ...change };
  const isKept = remember('localStorage', `${KEY}${id}`, JSON.stringify(progress));
  useProgress.setState(({ byLesson }) => ({ byLesson: new Map(byLesson).set(id, progress), isKept }));
}
