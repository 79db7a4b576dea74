import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Build } from './builds';
import { execute, makeOnce, recorderFolder, sources, type Command } from './recorder-build';

const home = path.join(os.tmpdir(), 'log4net-studio-wine');

/** Wine shows the machine's files as drive Z. */
const windowsPathOf = (file: string): string => `Z:${file.replaceAll('/', '\\')}`;

/** .NET for Windows with the recorder's launcher. All builds share it. */
const windowsRuntime = (): string =>
  makeOnce(path.join(home, 'runtime'), (output, work) => {
    const options = ['-r', 'win-x64', '--self-contained', '-p:UseAppHost=true', '--disable-build-servers'];
    execute({ program: 'dotnet', args: ['publish', sources, ...options, '--artifacts-path', work, '-o', output] });
  });

/** A build's own assemblies, with the Windows runtime beside them. Without a deps.json, .NET takes all that it finds. */
function windowsRecorder(build: Build): string {
  const recorder = recorderFolder(build);
  const runtime = windowsRuntime();
  return makeOnce(path.join(home, path.basename(recorder)), (output) => {
    const own = fs.readdirSync(recorder).filter((name) => name.endsWith('.dll'));
    const shared = fs.readdirSync(runtime).filter((name) => !own.includes(name) && !name.endsWith('.deps.json'));
    fs.mkdirSync(output);
    for (const name of own) fs.copyFileSync(path.join(recorder, name), path.join(output, name));
    for (const name of shared) fs.linkSync(path.join(runtime, name), path.join(output, name));
  });
}

/** The command that plays cases on Windows .NET, in a Wine prefix of its own. */
export function wineCommand(build: Build, scratch: string): Command {
  const env = {
    WINEPREFIX: path.join(home, 'prefix'),
    WINEDEBUG: '-all',
    // Wine would otherwise offer to download its browser engine, and add entries to the user's desktop menu.
    WINEDLLOVERRIDES: 'mshtml,winemenubuilder.exe=',
    TZ: 'UTC',
    // Wine has no ICU, and the recordings on Linux use the invariant culture too.
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  };
  const recorder = path.join(windowsRecorder(build), 'Recorder.exe');
  // With mscoree turned off, making the prefix does not ask for Wine's Mono.
  if (!fs.existsSync(env.WINEPREFIX))
    execute({
      program: 'wineboot',
      args: ['--init'],
      env: { ...env, WINEDLLOVERRIDES: `mscoree,${env.WINEDLLOVERRIDES}` },
    });
  return { program: 'wine', args: [recorder, 'play', windowsPathOf(scratch)], env };
}
