import { askThread, type ThreadListener } from '../worker/node-client';
import { StalledError } from '../worker/watchdog';
import { codeOf, InputError, type Outcome } from './outcome';
import { withProgressLine } from './progress-line';
import type { TaskAnswer, TaskInput, TaskName, TaskRequest, TaskResult } from './tasks';
import { finish } from './terminal';

/** Runs a task in the engine's thread, under the watchdog. Throws an InputError when it is stopped. */
export async function askTask<Name extends TaskName>(
  task: Name,
  input: TaskInput<Name>,
  listener: ThreadListener,
): Promise<TaskAnswer<Name>> {
  // The built entry is also the thread's script, and lies beside whichever chunk holds this code.
  const script = new URL(/* @vite-ignore */ 'main.js', import.meta.url);
  try {
    return await askThread<TaskRequest<Name>, TaskAnswer<Name>>(script, { task, input }, listener);
  } catch (error) {
    if (error instanceof StalledError) throw new InputError(error.message);
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new InputError('The run needs more memory than Node allows. Use fewer events, or a smaller config.');
  }
}

type TaskWithOutcome = { [Name in TaskName]: TaskResult<Name> extends Outcome ? Name : never }[TaskName];

const ACTIVITIES: Record<TaskWithOutcome, string> = {
  run: 'Running',
  explain: 'Explaining',
  diff: 'Comparing',
  forecast: 'Forecasting',
  graph: 'Drawing',
  transform: 'Transforming',
};

/** Runs a task that makes a command's whole outcome, and prints that. */
export async function delegate<Name extends TaskWithOutcome>(task: Name, input: TaskInput<Name>): Promise<void> {
  const outcome = await withProgressLine((line) =>
    askTask<TaskWithOutcome>(task, input, {
      onProgress: (share) => line.show(ACTIVITIES[task], share),
      onOutput(text) {
        // Even through a pipe, the output may end up on the same terminal.
        line.end();
        process.stdout.write(text);
      },
    }),
  );
  finish(outcome);
}
