import type { Progress } from '../../worker/node-thread';
import { encodeFile } from '../..';
import type { Input } from '../input';
import { STATUS, type Outcome } from '../outcome';
import { transformFile } from '../transformed-file';

export interface TransformInput {
  base: Input;
  transforms: Input[];
}

const SECONDS = 60;

export function transformTask({ base, transforms }: TransformInput, progress: Progress): Outcome {
  progress.watch(SECONDS * 1000, `The transforms were not done after ${SECONDS} seconds.`);
  const { outcome, text, encoding, messages } = transformFile(base, transforms);
  const notes = messages.map((message) => message.text);
  // Half a result must not reach a deployment through a redirection.
  if (outcome !== 'applied') return { status: outcome === 'failed' ? STATUS.found : STATUS.refused, notes };
  return { status: STATUS.done, output: encodeFile(text, encoding), notes };
}
