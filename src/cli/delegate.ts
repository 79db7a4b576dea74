import { askThread } from '../worker/node-client';
import { StalledError } from '../worker/watchdog';
import { codeOf, InputError, type Outcome } from './outcome';
import type { TaskAnswer, TaskInput, TaskName, TaskRequest, TaskResult } from './tasks';
import { finish } from './terminal';

/** Runs a task in the engine's thread, under the watchdog. Throws an InputError when it is stopped. */
export async function askTask<Name extends TaskName>(task: Name, input: TaskInput<Name>): Promise<TaskAnswer<Name>> {
  try {
    return await askThread<TaskRequest<Name>, TaskAnswer<Name>>(new URL(import.meta.url), { task, input });
  } catch (error) {
    if (error instanceof StalledError) throw new InputError(error.message);
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new InputError('The run needs more memory than Node allows. Use fewer events, or a smaller config.');
  }
}

type TaskWithOutcome = { [Name in TaskName]: TaskResult<Name> extends Outcome ? Name : never }[TaskName];

/** Runs a task that makes a command's whole outcome, and prints that. */
export async function delegate<Name extends TaskWithOutcome>(task: Name, input: TaskInput<Name>): Promise<void> {
  finish(await askTask<TaskWithOutcome>(task, input));
}
