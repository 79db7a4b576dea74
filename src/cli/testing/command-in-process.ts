import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { Readable, Writable } from 'node:stream';
import { vi } from 'vitest';
import * as parser from '../../project/csharp/load';
import { installedCSharp } from '../../project/csharp/testing/read-code';
import * as threads from '../../worker/node-client';
import { runProgram } from '../program';
import { perform, type TaskRequest } from '../tasks';

/** Both the request and the answer are cloned, as they are on their way between threads. */
async function askInThisThread(_script: URL, request: unknown, { onOutput }: threads.ThreadListener = {}) {
  const progress = { watch() {}, beat() {}, reach() {}, print: (text: string) => onOutput?.(text) };
  return structuredClone(perform(structuredClone(request) as TaskRequest, progress));
}

const { readFile } = fs;

/** Only a build has the parser's files beside the command. The installed parser takes their place. */
const readUnlessParser: typeof readFile = (file, options) =>
  file instanceof URL && file.pathname.endsWith('.wasm') ? Promise.resolve(Buffer.alloc(0)) : readFile(file, options);

function recorder() {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream, text: () => Buffer.concat(chunks).toString() };
}

/**
 * Gives a way to run the command's code in the test's own process, from its arguments to its exit status. That spares a
 * start of Node for each call. It has no thread and no watchdog, so a test of those, or of memory, needs `builtCommand`.
 * Await each call before the next.
 */
export function commandInProcess(cwd: string) {
  return async (args: string[], input = '', folder = cwd) => {
    const csharp = await installedCSharp();
    const [stdout, stderr] = [recorder(), recorder()];
    const spies = [
      vi.spyOn(threads, 'askThread').mockImplementation(askInThisThread),
      vi.spyOn(fs, 'readFile').mockImplementation(readUnlessParser),
      vi.spyOn(parser, 'loadCSharp').mockResolvedValue(csharp),
      vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
      vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout.stream),
      vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr.stream),
    ];
    syncBuiltinESMExports();
    const home = process.cwd();
    vi.stubEnv('GITHUB_WORKSPACE', cwd);
    try {
      process.chdir(folder);
      await runProgram([process.execPath, 'log4net-studio', ...args]);
      return { status: process.exitCode ?? 0, stdout: stdout.text(), stderr: stderr.text() };
    } finally {
      process.exitCode = undefined;
      process.chdir(home);
      vi.unstubAllEnvs();
      for (const spy of spies) spy.mockRestore();
      syncBuiltinESMExports();
    }
  };
}
