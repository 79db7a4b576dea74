import { setTimeout as pause } from 'node:timers/promises';
import { codeOf } from './outcome';

/** In milliseconds, about two seconds in all. A virus scanner, an indexer or a build lets go sooner. */
const PAUSES = [25, 50, 100, 200, 400, 600, 600];

/** Tries again for a short while as long as another program holds the file, which Windows reports as EBUSY. */
export async function whileBusy<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (const milliseconds of PAUSES) {
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) !== 'EBUSY') throw error;
      await pause(milliseconds);
    }
  }
  return attempt();
}
