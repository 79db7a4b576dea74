// Compiles the studio's snippets, runs them on the real library, and writes recorded.json.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { builds, hostOf, type Build } from '../builds';
import {
  casesOf,
  copyCases,
  csharpOf,
  predict,
  projectLines,
  section,
  settings,
  startUpBuilds,
  type StartCase,
} from './cases';
import { compile, dependencies, run } from './compile';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-start-up-'));
const AT_ONCE = 8;

/** Lays the files out as a build would, by rules of its own and not the studio's. Returns the program and the open file. */
function layOut(given: StartCase, build: Build, compiled: string): [string, string] {
  const { setup, fileName, text, appSettings } = given;
  const folder = fs.mkdtempSync(path.join(scratch, 'app-'));
  const isSite = setup.application === 'aspnet';
  const bin = isSite ? path.join(folder, 'bin') : folder;
  const program = path.join(bin, path.basename(compiled));
  fs.mkdirSync(bin, { recursive: true });
  for (const file of [compiled, ...dependencies(build)]) fs.copyFileSync(file, path.join(bin, path.basename(file)));
  const framework = {
    name: `Microsoft.${setup.application === 'console' ? 'NET' : 'AspNet'}Core.App`,
    version: '10.0.0',
  };
  fs.writeFileSync(path.join(bin, 'MyApp.runtimeconfig.json'), JSON.stringify({ runtimeOptions: { framework } }));

  const config = isSite ? path.join(folder, 'Web.config') : `${program}.config`;
  const pasted = predict(given, build).snippets.find(({ id }) => id === 'config')?.text ?? '';
  fs.writeFileSync(config, `<configuration>${pasted}${appSettings ? settings(appSettings) : ''}</configuration>`);
  fs.writeFileSync(path.join(folder, 'other.config'), section('other'));
  const open = fileName === 'App.config' ? config : path.join(folder, fileName);
  if (!setup.isLeftBehind) fs.writeFileSync(open, text);
  return [program, open];
}

async function recordBuild(build: Build): Promise<[string, unknown][]> {
  const isNet = hostOf(build).runtime === 'net';
  const cases = casesOf(build).map((given) => ({ given, ...csharpOf(predict(given, build)) }));
  const programs = new Map<string, Promise<string>>();
  const outcomes = new Map<string, unknown>(cases.map(({ given }) => [given.name, undefined]));

  async function record({ given, attribute, code }: (typeof cases)[number]): Promise<void> {
    const codes = [...new Set(cases.filter((other) => other.attribute === attribute).map((other) => other.code))];
    if (!programs.has(attribute)) {
      const output = path.join(scratch, `${build}-${programs.size}`, isNet ? 'MyApp.dll' : 'MyApp.exe');
      programs.set(
        attribute,
        compile(build, output, attribute, codes).then(() => output),
      );
    }
    const [program, open] = layOut(given, build, (await programs.get(attribute)) ?? '');
    const { application, isLibraryFirst, workingDirectory } = given.setup;
    const programMode = isLibraryFirst ? 'library' : 'plain';
    const mode = application === 'aspnet' ? 'site' : programMode;
    const { stdout, stderr } = await run(
      isNet ? 'dotnet' : 'mono',
      [program, `Form${codes.indexOf(code)}`, open, mode],
      {
        cwd: workingDirectory ?? path.dirname(open),
      },
    ).catch((failure: { stdout: string; stderr: string }) => ({
      stdout: `${failure.stdout}crashed`,
      stderr: failure.stderr,
    }));
    const lines = stdout.split('\n').flatMap((line) => line.replace(/^\d+ /, '0 ') || []);
    const complaint = stderr.trim().split('\n')[0]?.replaceAll(path.dirname(open), '/app') || undefined;
    outcomes.set(given.name, { csharp: `${attribute}\n${code}`.trim(), lines, complaint });
  }

  const waiting = [...cases];
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) await record(next);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return [...outcomes];
}

async function recordCopy(given: StartCase): Promise<unknown> {
  const folder = fs.mkdtempSync(path.join(scratch, 'project-'));
  const sdk = given.setup.application === 'console' ? 'Microsoft.NET.Sdk' : 'Microsoft.NET.Sdk.Web';
  const { code } = csharpOf(predict(given, '3.6.0-net'));
  const lines = projectLines(given);
  const properties =
    '<TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><ImplicitUsings>enable</ImplicitUsings><NuGetAudit>false</NuGetAudit>';
  fs.writeFileSync(
    path.join(folder, 'MyApp.csproj'),
    `<Project Sdk="${sdk}"><PropertyGroup>${properties}</PropertyGroup>${lines}</Project>`,
  );
  fs.writeFileSync(path.join(folder, 'Program.cs'), code);
  fs.writeFileSync(path.join(folder, given.fileName), given.text);
  await run('dotnet', ['build', folder, '--disable-build-servers', '-o', path.join(folder, 'bin')]);
  return { lines, isCopied: fs.existsSync(path.join(folder, 'bin', given.fileName)) };
}

async function recordIdentities(): Promise<Record<string, string | undefined>> {
  const program = path.join(scratch, 'Identity.exe');
  await run('mcs', [`-out:${program}`, fileURLToPath(new URL('Identity.cs', import.meta.url))]);
  const { stdout } = await run('mono', [program, ...builds.map((build) => dependencies(build)[0] ?? '')]);
  return Object.fromEntries(builds.map((build, index) => [build, stdout.split('\n')[index]]));
}

try {
  const recorded: Record<string, unknown> = { identities: await recordIdentities() };
  for (const build of startUpBuilds) {
    recorded[build] = Object.fromEntries(await recordBuild(build));
    console.log(`Recorded ${build}.`);
  }
  const copies = new Map<string, unknown>();
  for (const given of copyCases) copies.set(given.name, await recordCopy(given));
  recorded.copies = Object.fromEntries(copies);
  fs.writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(recorded, undefined, 2)}\n`);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
