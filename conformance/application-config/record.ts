// Runs each case as the config of a real .NET program, and writes recorded.json.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileForNet, dependencies, run } from '../start-up/compile';
import { CASES, SOURCE_FILES } from './cases';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-application-config-'));
const program = path.join(scratch, 'app', 'MyApp.dll');
const besideProgram = (name: string): string => path.join(path.dirname(program), name);

try {
  for (const name of SOURCE_FILES) {
    fs.mkdirSync(path.dirname(besideProgram(name)), { recursive: true });
    fs.writeFileSync(besideProgram(name), '<log4net />');
  }
  const libraries = dependencies('3.6.0-net');
  for (const file of libraries) fs.copyFileSync(file, besideProgram(path.basename(file)));
  const source = fileURLToPath(new URL('Probe.cs', import.meta.url));
  await compileForNet([`-out:${program}`, '-target:exe', ...libraries.map((file) => `-r:${file}`), source]);
  const framework = { name: 'Microsoft.NETCore.App', version: '10.0.0' };
  fs.writeFileSync(besideProgram('MyApp.runtimeconfig.json'), JSON.stringify({ runtimeOptions: { framework } }));

  const recorded: Record<string, string> = {};
  for (const [name, text] of Object.entries(CASES)) {
    fs.writeFileSync(`${program}.config`, text);
    recorded[name] = (await run('dotnet', [program])).stdout;
  }
  fs.writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(recorded, undefined, 2)}\n`);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
