import type { HoldStep } from '../scenario';
import type { World } from '../world';
import { DiskError } from './disk';
import { DEFAULT_SHARE } from './sharing';

/** Plays a step of the program that holds files open. Gives the reason if the step changes nothing. */
export function playOtherProgram(step: HoldStep, { disk, host }: World): string | undefined {
  if (host.os === 'linux') return 'on Linux, a program that reads a file hinders nobody';
  try {
    if ('hold' in step) disk.hold(step.hold, step.share ?? DEFAULT_SHARE);
    else disk.letGo(step.letGo);
    return undefined;
  } catch (error) {
    if (error instanceof DiskError) return error.message;
    throw error;
  }
}
