#!/usr/bin/env node
// The bundle is the command, its engine thread and the language server's threads. Each starts only the modules that it needs.
import { isMainThread, workerData } from 'node:worker_threads';
import type { TaskAnswer, TaskRequest } from './tasks';

if (isMainThread) {
  const { runProgram } = await import('./program');
  await runProgram(process.argv);
} else if (workerData === 'lsp') {
  const { serveEditor } = await import('../lsp/thread/api');
  serveEditor(async (root, line) => (await import('./project/read-projects')).readProjects(root, line));
} else {
  const { answerRequest } = await import('../worker/node-thread');
  const { perform } = await import('./tasks');
  answerRequest<TaskRequest, TaskAnswer>(perform);
}
