// Runs the cases on the real library and a real PostgreSQL, and writes recorded.json.
// Give it the connection string of an empty database of your own: it makes a table there, and ends other sessions.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { databaseCases, RELEASES } from './cases';

const [connectionString] = process.argv.slice(2);
if (!connectionString) throw new Error('Give the connection string of an empty PostgreSQL database.');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-database-'));
try {
  for (const name of ['Probe.cs', 'Probe.csproj'])
    fs.copyFileSync(new URL(name, import.meta.url), path.join(scratch, name));
  const configs = path.join(scratch, 'configs');
  fs.mkdirSync(configs);
  for (const { name, text } of databaseCases(`${connectionString};Pooling=false`)) {
    // The probe reads each file directly, so it needs only the section.
    fs.writeFileSync(path.join(configs, `${name}.config`), /<log4net>.*<\/log4net>/s.exec(text)?.[0] ?? '');
  }

  const recorded: Record<string, unknown> = {};
  for (const release of RELEASES) {
    const output = path.join(scratch, 'bin', release);
    const version = `-p:Log4NetVersion=${release}`;
    execFileSync('dotnet', ['build', scratch, version, '-o', output, '--disable-build-servers'], { stdio: 'inherit' });
    const printed = execFileSync('dotnet', [path.join(output, 'Probe.dll'), configs, connectionString]);
    recorded[release] = JSON.parse(printed.toString());
  }
  fs.writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(recorded, null, 2)}\n`);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
