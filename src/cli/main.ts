#!/usr/bin/env node
// The bundle is both the command and its engine thread. Each side starts only the modules that it needs.
import { isMainThread } from 'node:worker_threads';
import type { TaskAnswer, TaskRequest } from './tasks';

if (isMainThread) {
  const { runProgram } = await import('./program');
  await runProgram(process.argv);
} else {
  const { answerRequest } = await import('../worker/node-thread');
  const { perform } = await import('./tasks');
  answerRequest<TaskRequest, TaskAnswer>(perform);
}
