import { Worker } from 'node:worker_threads';
import type { ThreadData, ThreadMessage } from './node-thread';
import { StalledError, type OnProgress } from './watchdog';

const TICK = 100;
const FIRST_WATCH = { patience: 60_000, complaint: 'The engine gave no sign of life for a minute, so it was stopped.' };

export interface ThreadListener {
  /** Called ten times a second, whether or not the task has got further. */
  onProgress?: OnProgress;
  onOutput?: (text: string) => void;
}

/**
 * Runs one request in a new thread, whose script calls `answerRequest`. A task may take any time as long as it beats;
 * one that falls silent is ended with a StalledError.
 */
export function askThread<Request, Answer>(
  script: URL,
  request: Request,
  { onProgress, onOutput }: ThreadListener = {},
): Promise<Answer> {
  const workerData: ThreadData<Request> = {
    request,
    beats: new Int32Array(new SharedArrayBuffer(4)),
    share: new Float32Array(new SharedArrayBuffer(4)),
  };
  const worker = new Worker(script, { workerData });
  let watchdog: NodeJS.Timeout | undefined;

  return new Promise<Answer>((resolve, reject) => {
    let watch = FIRST_WATCH;
    // Silence is counted in ticks and not read from the clock, so that time spent suspended does not count.
    let silence = 0;
    watchdog = setInterval(() => {
      silence = Atomics.exchange(workerData.beats, 0, 0) === 0 ? silence + TICK : 0;
      if (silence >= watch.patience) reject(new StalledError(watch.complaint));
      else onProgress?.(workerData.share[0] ?? 0);
    }, TICK);
    worker.on('message', (message: ThreadMessage<Answer>) => {
      if ('answer' in message) resolve(message.answer);
      else if ('output' in message) onOutput?.(message.output);
      else {
        watch = message;
        silence = 0;
      }
    });
    worker.on('error', reject);
    worker.on('exit', () => reject(new Error('The engine ended without an answer.')));
  }).finally(() => {
    clearInterval(watchdog);
    void worker.terminate();
  });
}
