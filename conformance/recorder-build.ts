import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { hostOf, type Build } from './builds';

export const sources = fileURLToPath(new URL('recorder', import.meta.url));

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  /** The variables that it needs beside the usual ones. */
  readonly env?: Readonly<Record<string, string>>;
}

/** Runs a command to its end and returns what it printed. */
export function execute({ program, args, env }: Command): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  if (error) throw new Error(`Recording needs the .NET 10 SDK, Mono and Wine; cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

function commandIn(folder: string, build: Build, args: readonly string[]): Command {
  return hostOf(build).runtime === 'net'
    ? { program: 'dotnet', args: [path.join(folder, 'Recorder.dll'), ...args] }
    : { program: 'mono', args: [path.join(folder, 'Recorder.exe'), ...args] };
}

export function sourceHash(): string {
  const hash = createHash('sha256');
  for (const name of fs.readdirSync(sources).filter((file) => /\.cs(proj)?$/.test(file)))
    hash.update(fs.readFileSync(path.join(sources, name)));
  return hash.digest('hex').slice(0, 12);
}

/** Has `make` fill a folder, unless it exists. The folder appears only once it is whole, so a broken one is never used. */
export function makeOnce(folder: string, make: (output: string, work: string) => void): string {
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const work = fs.mkdtempSync(`${folder}-`);
  const output = path.join(work, 'output');
  try {
    make(output, work);
    if (!fs.existsSync(folder)) fs.renameSync(output, folder);
  } finally {
    fs.rmSync(work, { recursive: true });
  }
  return folder;
}

/** The folder with a build's recorder and its rewritten log4net.dll. They are compiled first if the source has changed. */
export function recorderFolder(build: Build): string {
  const { log4net, runtime } = hostOf(build);
  return makeOnce(path.join(os.tmpdir(), 'log4net-studio-recorder', `${build}-${sourceHash()}`), (output, work) => {
    const options = ['-c', 'Release', '--disable-build-servers', '--artifacts-path', work, '-o', output];
    execute({
      program: 'dotnet',
      args: ['build', sources, ...options, `-p:Log4net=${log4net}`, `-p:HostRuntime=${runtime}`],
    });
    const library = path.join(output, 'log4net.dll');
    const copy = path.join(output, 'log4net.rewritten');
    fs.copyFileSync(library, copy);
    execute(commandIn(output, build, ['rewrite', copy]));
    fs.renameSync(copy, library);
  });
}

export function recorderCommand(build: Build, ...args: string[]): Command {
  return commandIn(recorderFolder(build), build, args);
}
