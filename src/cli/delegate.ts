import { askThread } from '../worker/node-client';
import { StalledError } from '../worker/watchdog';
import { codeOf, InputError, type Outcome } from './outcome';
import type { TaskInput, TaskName, TaskRequest } from './tasks';
import { finish } from './terminal';

/** Runs a task in the engine's thread, under the watchdog, and prints its outcome. */
export async function delegate<Name extends TaskName>(task: Name, input: TaskInput<Name>): Promise<void> {
  try {
    finish(await askThread<TaskRequest<Name>, Outcome>(new URL(import.meta.url), { task, input }));
  } catch (error) {
    if (error instanceof StalledError) throw new InputError(error.message);
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new InputError('The run needs more memory than Node allows. Use fewer events, or a smaller config.');
  }
}
