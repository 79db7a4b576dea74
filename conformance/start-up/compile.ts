import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { hostOf, type Build } from '../builds';
import { execute } from '../recorder-build';

export const run = promisify(execFile);

const packages = process.env.NUGET_PACKAGES ?? path.join(os.homedir(), '.nuget', 'packages');
const [, version = '', sdks = ''] =
  /(\S+) \[(.+)\]\s*$/.exec(execute({ program: 'dotnet', args: ['--list-sdks'] })) ?? [];

/** The libraries in a folder of the newest version below `parent`. */
function libraries(parent: string, folder: string): string[] {
  const full = path.join(parent, fs.readdirSync(parent).sort().at(-1) ?? '', folder);
  return fs.readdirSync(full).flatMap((name) => (name.endsWith('.dll') ? path.join(full, name) : []));
}

/** The untouched log4net.dll and what it needs, as `npm run record` restored them. */
export function dependencies(build: Build): string[] {
  const { log4net, runtime } = hostOf(build);
  const folder = path.join(packages, 'log4net', log4net, 'lib');
  const newestFramework =
    fs
      .readdirSync(folder)
      .filter((name) => /^net4\d+(-full)?$/.test(name))
      .sort()
      .at(-1) ?? '';
  const newestStandard = fs.existsSync(path.join(folder, 'netstandard2.0')) ? 'netstandard2.0' : 'netstandard1.3';
  const library = path.join(folder, runtime === 'net' ? newestStandard : newestFramework, 'log4net.dll');
  const needed = runtime === 'net' ? ['system.configuration.configurationmanager', 'system.security.permissions'] : [];
  return [library, ...needed.flatMap((name) => libraries(path.join(packages, name), 'lib/netstandard2.0'))];
}

/** One program for all the `codes` that go with an attribute: each is the body of a method, `Form0` and so on. */
export async function compile(build: Build, output: string, attribute: string, codes: string[]): Promise<void> {
  fs.mkdirSync(path.dirname(output), { recursive: true });
  const sources = codes.map((code, index) => {
    const [usings = '', body = ''] = code.split('\n\n');
    const implicit = body.includes('WebApplication') ? 'using Microsoft.AspNetCore.Builder;' : '';
    return `${usings}${implicit}\npartial class Program { public void Form${index}(string[] args) {\n${body}\n} }`;
  });
  const files = [attribute, ...sources].map((source, index) => {
    fs.writeFileSync(`${output}.${index}.cs`, source);
    return `${output}.${index}.cs`;
  });
  const common = [
    `-out:${output}`,
    '-target:exe',
    `-r:${dependencies(build)[0]}`,
    fileURLToPath(new URL('Probe.cs', import.meta.url)),
    ...files,
  ];
  if (hostOf(build).runtime === 'netfx') {
    await run('mcs', ['-d:NETFX', '-r:System.Web', ...common]);
  } else {
    await compileForNet(common);
  }
}

/** Runs the SDK's C# compiler with these arguments, against the libraries of .NET and ASP.NET Core. */
export async function compileForNet(args: string[]): Promise<void> {
  const references = ['Microsoft.NETCore.App.Ref', 'Microsoft.AspNetCore.App.Ref']
    .flatMap((pack) => libraries(path.join(sdks, '..', 'packs', pack), 'ref/net10.0'))
    .map((file) => `-r:${file}`);
  const compiler = path.join(sdks, version, 'Roslyn', 'bincore', 'csc.dll');
  await run('dotnet', [compiler, '-shared:start-up', '-keepalive:20', '-nologo', ...references, ...args]);
}
