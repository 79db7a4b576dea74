import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { hostOf, type Build } from './builds';
import { firstDifference, type Result } from './compare';
import { execute, recorderCommand, type Command } from './recorder-build';
import { completeScenario, type Input } from './scenario-json';
import { wineCommand } from './wine';

/** A failure says why there is no result: the process died, hung, or was asked for what it cannot record. */
export type Recording = (Result & { readonly internalLog?: readonly string[] }) | { readonly failure: string };

export interface Recorder {
  /** Plays one case; wait for it before the next. `internalLog` adds all of log4net's own messages. */
  play(input: Input, options?: { internalLog?: boolean }): Promise<Recording>;
  close(): Promise<void>;
}

/** How the recorder on Linux starts its answer to a case with files or special folders on a Windows host. */
export const NEEDS_WINDOWS = 'The case needs Windows';
const caseTimeoutMs = 60_000;
const makeScratch = (): string => fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-scratch-'));

interface Process {
  readonly child: ChildProcessWithoutNullStreams;
  readonly answers: AsyncIterator<string>;
  /** Resolves, once the process has ended, with the start of its standard error. */
  readonly ended: Promise<string>;
}

function startProcess(command: Command, scratch: string): Process {
  const { PATH, DOTNET_ROOT } = process.env;
  const env = { PATH, DOTNET_ROOT, LANG: 'C.UTF-8', DOTNET_EnableDiagnostics: '0', MONO_DEBUG: 'no-gdb-backtrace' };
  const child = spawn(command.program, command.args, { cwd: scratch, env: { ...env, ...command.env } });
  let complaint = '';
  child.stderr.on('data', (chunk) => {
    complaint = (complaint + String(chunk)).slice(0, 300);
  });
  child.stdin.on('error', (error) => {
    complaint += error.message;
  });
  const answers = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return { child, answers, ended: once(child, 'close').then(() => complaint.trim()) };
}

function withoutEmptyFields(recording: Recording): Recording {
  return Object.fromEntries(Object.entries(recording).filter(([, value]) => Object.keys(value as object).length > 0));
}

/** One long-lived process plays the cases, and a new one takes over when a case kills it. */
function openProcess(build: Build, commandFor: (scratch: string) => Command): Recorder {
  const scratch = makeScratch();
  let running: Process | undefined;

  async function ask(request: object): Promise<Recording & { orderMayMatter?: boolean }> {
    running ??= startProcess(commandFor(scratch), scratch);
    const { child, answers, ended } = running;
    const timer = setTimeout(() => child.kill('SIGKILL'), caseTimeoutMs);
    child.stdin.write(`${JSON.stringify(request)}\n`);
    const answer = await answers.next();
    clearTimeout(timer);
    if (!answer.done && answer.value.startsWith('{')) return JSON.parse(answer.value) as Recording;
    const hung = child.killed;
    child.kill('SIGKILL');
    running = undefined;
    return { failure: `The process ${hung ? 'hung' : 'died'}. ${await ended}` };
  }

  return {
    async play({ config, scenario }, options) {
      const request = { config, scenario: completeScenario(scenario, build), ...options };
      const { orderMayMatter, ...recording } = await ask(request);
      if (orderMayMatter && !('failure' in recording)) {
        const reversed = await ask({ ...request, reverseLoggers: true });
        if ('failure' in reversed || firstDifference(recording, reversed))
          return { failure: 'The result depends on the hash order in which log4net closes its loggers.' };
      }
      return withoutEmptyFields(recording);
    },
    async close() {
      running?.child.stdin.end();
      await running?.ended;
      fs.rmSync(scratch, { recursive: true });
    },
  };
}

/** Plays each case on Linux, or under Wine if it turns out to need Windows. Wine has no .NET Framework. */
export function openRecorder(build: Build): Recorder {
  const linux = openProcess(build, (scratch) => recorderCommand(build, 'play', scratch));
  const wine = openProcess(build, (scratch) => wineCommand(build, scratch));
  return {
    async play(input, options) {
      const recording = await linux.play(input, options);
      const needsWindows = 'failure' in recording && recording.failure.startsWith(NEEDS_WINDOWS);
      if (!needsWindows || hostOf(build).runtime !== 'net') return recording;
      const onWine = await wine.play(input, options);
      // After some dozens of cases, .NET's garbage collector ends the process under Wine 8. A new one plays the case.
      return 'failure' in onWine && onWine.failure.includes('Internal CLR error') ? wine.play(input, options) : onWine;
    },
    async close() {
      await Promise.all([linux.close(), wine.close()]);
    },
  };
}

/** Plays the cases on the real library, in order. */
export async function record(
  build: Build,
  inputs: readonly Input[],
  options?: { internalLog?: boolean },
): Promise<Recording[]> {
  const recorder = openRecorder(build);
  try {
    const recordings: Recording[] = [];
    for (const input of inputs) recordings.push(await recorder.play(input, options));
    return recordings;
  } finally {
    await recorder.close();
  }
}

/** What reflection finds in a build, as JSON for `writeMetadata`. */
export function recordMetadata(build: Build): string {
  const scratch = makeScratch();
  try {
    return execute(recorderCommand(build, 'metadata', scratch));
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}
