import type { Progress } from '../worker/node-thread';
import { LimitError, ScenarioError } from '..';
import { checkTask } from './check/check-task';
import { InputError, STATUS, type Outcome } from './outcome';
import { diffTask } from './tasks/diff';
import { explainTask } from './tasks/explain';
import { forecastTask } from './tasks/forecast';
import { graphTask } from './tasks/graph';
import { runTask } from './tasks/run';
import { transformTask } from './tasks/transform';

/** The half of each command that runs in the engine's thread. It gets bytes, and touches no file or stream. */
const TASKS = {
  run: runTask,
  check: checkTask,
  explain: explainTask,
  diff: diffTask,
  forecast: forecastTask,
  graph: graphTask,
  transform: transformTask,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];

export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

/** An error loses its class when it leaves the thread, so an error that the user can mend is sent as an outcome. */
export type TaskAnswer<Name extends TaskName = TaskName> = TaskResult<Name> | Outcome;

export interface TaskRequest<Name extends TaskName = TaskName> {
  task: Name;
  input: TaskInput<Name>;
}

export function perform<Name extends TaskName>(
  { task, input }: TaskRequest<Name>,
  progress: Progress,
): TaskAnswer<Name> {
  const tasks: { [Each in TaskName]: (input: TaskInput<Each>, progress: Progress) => TaskResult<Each> } = TASKS;
  try {
    return tasks[task](input, progress);
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError || error instanceof ScenarioError) {
      return { status: STATUS.refused, complaint: error.message };
    }
    throw error;
  }
}
