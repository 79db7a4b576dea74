import { parentPort, workerData } from 'node:worker_threads';

/** How a task shows the watchdog that it is alive. */
export interface Progress {
  /** From now on, `patience` ms without a beat end the task, with `complaint` as the reason. */
  watch(patience: number, complaint: string): void;
  /** Gives a sign of life. It is cheap enough to call for every event. */
  beat(): void;
  /** Says how far the task has got, from 0 to 1. It is as cheap as a beat, but does not count as a sign of life. */
  reach(share: number): void;
  /** Sends standard output ahead of the answer. */
  print(text: string): void;
}

export interface ThreadData<Request> {
  request: Request;
  /** A counter of signs of life, in memory that both threads see. */
  beats: Int32Array;
  /** How far the task has got, shared in the same way. */
  share: Float32Array;
}

export type ThreadMessage<Answer> = { patience: number; complaint: string } | { output: string } | { answer: Answer };

/** The thread's side of `askThread`. An error that `perform` throws rejects the caller's promise. */
export function answerRequest<Request, Answer>(perform: (request: Request, progress: Progress) => Answer): void {
  const { request, beats, share } = workerData as ThreadData<Request>;
  const post = (message: ThreadMessage<Answer>): void => parentPort?.postMessage(message);
  const answer = perform(request, {
    watch: (patience, complaint) => post({ patience, complaint }),
    print: (output) => post({ output }),
    beat() {
      Atomics.add(beats, 0, 1);
    },
    reach(reached) {
      share[0] = reached;
    },
  });
  post({ answer });
}
