// Runs the cases on each version of the real provider, and writes recorded.json.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run } from '../start-up/compile';
import { CASES, SHAPE_CASES, VERSIONS } from './cases';
import { MARKING_CONFIG, SNIPPET_CASES, snippetsFor, type SnippetCase } from './snippet-cases';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-provider-'));

async function recordOn(version: string): Promise<Record<string, unknown>> {
  const folder = path.join(scratch, version);
  const at = (...names: string[]): string => path.join(folder, ...names);
  fs.mkdirSync(folder);
  for (const name of ['Probe.cs', 'Probe.csproj']) fs.copyFileSync(new URL(name, import.meta.url), at(name));
  await run('dotnet', ['build', folder, '--disable-build-servers', `-p:ProviderVersion=${version}`, '-o', at('bin')]);
  fs.writeFileSync(at('cases.json'), JSON.stringify([...CASES, ...SHAPE_CASES]));
  const { stdout } = await run('dotnet', [at('bin', 'Probe.dll'), at('cases.json'), at('cases')]);
  return JSON.parse(stdout) as Record<string, unknown>;
}

/** Logs before and after a change to the deployed config. */
const AFTER_SNIPPET = `
builder.Logging.AddFilter<Microsoft.Extensions.Logging.Console.ConsoleLoggerProvider>(null, LogLevel.None);
var logger = builder.Build().Logger;
logger.LogInformation("before");
if (File.Exists(args[0])) File.WriteAllText(args[0], File.ReadAllText(args[0]).Replace("open:", "changed:"));
Thread.Sleep(3000);
logger.LogInformation("after");`;

/** Builds a project from the Start-up tab's own lines, and runs it from another folder: as built, and without its config. */
async function recordSnippets(given: SnippetCase): Promise<unknown> {
  const folder = fs.mkdtempSync(path.join(scratch, 'project-'));
  const snippets = snippetsFor(given);
  const properties =
    '<TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><NuGetAudit>false</NuGetAudit>';
  const project = `<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup>${properties}</PropertyGroup>${snippets.project}</Project>`;
  fs.writeFileSync(path.join(folder, 'MyApp.csproj'), project);
  fs.writeFileSync(path.join(folder, 'Program.cs'), snippets.code + AFTER_SNIPPET);
  fs.writeFileSync(path.join(folder, given.fileName), MARKING_CONFIG);
  const bin = path.join(folder, 'bin');
  await run('dotnet', ['build', folder, '--disable-build-servers', '-o', bin]);
  const deployed = path.join(bin, given.fileName);
  const start = (): Promise<string> =>
    run('dotnet', [path.join(bin, 'MyApp.dll'), deployed], { cwd: scratch }).then(
      ({ stdout }) => stdout,
      () => 'crashed',
    );
  const output = await start();
  fs.rmSync(deployed);
  return { snippets, output, withoutFile: await start() };
}

try {
  const [first, ...others] = VERSIONS;
  const outputs = await recordOn(first);
  // One recording stands for all versions, so they must agree.
  for (const version of others) {
    const differing = Object.entries(await recordOn(version)).find(
      ([name, output]) => JSON.stringify(output) !== JSON.stringify(outputs[name]),
    );
    if (differing) throw new Error(`${version} differs from ${first} in the case "${differing[0]}".`);
  }
  const startUp: Record<string, unknown> = {};
  for (const given of SNIPPET_CASES) startUp[given.name] = await recordSnippets(given);
  fs.writeFileSync(
    new URL('recorded.json', import.meta.url),
    `${JSON.stringify({ outputs, startUp }, undefined, 2)}\n`,
  );
} finally {
  fs.rmSync(scratch, { recursive: true });
}
