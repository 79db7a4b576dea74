import { LimitError } from '../config/limits';
import { ScenarioError } from '../engine/scenario';
import type { Progress } from '../worker/node-thread';
import { InputError, STATUS, type Outcome } from './outcome';
import { runTask } from './tasks/run';

/** The half of each command that runs in the engine's thread. It gets bytes, and touches no file or stream. */
const TASKS = { run: runTask };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];

export interface TaskRequest<Name extends TaskName = TaskName> {
  task: Name;
  input: TaskInput<Name>;
}

export function perform<Name extends TaskName>({ task, input }: TaskRequest<Name>, progress: Progress): Outcome {
  const tasks: { [Each in TaskName]: (input: TaskInput<Each>, progress: Progress) => Outcome } = TASKS;
  try {
    return tasks[task](input, progress);
  } catch (error) {
    // An error loses its class on the way out of the thread.
    if (error instanceof InputError || error instanceof LimitError || error instanceof ScenarioError) {
      return { status: STATUS.refused, complaint: error.message };
    }
    throw error;
  }
}
