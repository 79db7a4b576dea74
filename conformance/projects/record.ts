// Builds the repository with the .NET SDK, and writes recorded.json. The classic project needs Mono's assemblies.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execute } from '../recorder-build';
import { markOf, REPOSITORY, type Built } from './repository';

const LIST_SOURCES = `<Project><Target Name="ListSources" BeforeTargets="CoreCompile">
  <WriteLinesToFile File="obj/sources.txt" Lines="@(Compile->'%(FullPath)')" Overwrite="true" />
</Target><PropertyGroup Condition="'$(MSBuildProjectName)' == 'Classic'">
  <FrameworkPathOverride>/usr/lib/mono/4.5</FrameworkPathOverride>
</PropertyGroup></Project>`;

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-projects-')));
const textOf = (file: string): string =>
  fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file, 'utf8') : '';

function builtOf(project: string): Built {
  const folder = path.join(scratch, path.dirname(project));
  const output: Built['output'] = {};
  for (const name of fs.readdirSync(path.join(folder, 'bin/Debug'), { recursive: true, encoding: 'utf8' }).sort()) {
    const text = textOf(path.join(folder, 'bin/Debug', name));
    if (text.startsWith(markOf(''))) output[name.replace(/^net10\.0\//, '')] = text.slice(markOf('').length);
  }
  const sources = textOf(path.join(folder, 'obj/sources.txt'))
    .split('\n')
    .map((file) => path.relative(scratch, file));
  return {
    log4net: /"log4net\/([^"]+)"/i.exec(textOf(path.join(folder, 'obj/project.assets.json')))?.[1],
    sources: sources.filter((file) => file in REPOSITORY).sort(),
    output,
  };
}

try {
  const projects = Object.keys(REPOSITORY).filter((file) => file.endsWith('.csproj'));
  const solution = `<Solution>${projects.map((project) => `<Project Path="${project}" />`).join('')}</Solution>`;
  for (const [name, text] of Object.entries({ ...REPOSITORY, 'All.slnx': solution, 'list.targets': LIST_SOURCES })) {
    fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
    fs.writeFileSync(path.join(scratch, name), text);
  }
  const options = [
    `-p:CustomBeforeMicrosoftCommonTargets=${scratch}/list.targets`,
    '-p:NuGetAudit=false',
    '-p:NoWarn=NU1605',
  ];
  execute({
    program: 'dotnet',
    args: ['build', path.join(scratch, 'All.slnx'), '--disable-build-servers', '-m:1', ...options],
  });
  const recorded = Object.fromEntries(projects.map((project) => [project, builtOf(project)]));
  fs.writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(recorded, undefined, 2)}\n`);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
