import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Runtime } from '../../src/dotnet/platform';

/** The arguments of one question. */
export type Question = readonly string[];

const RUNTIME_CONFIG = { runtimeOptions: { framework: { name: 'Microsoft.NETCore.App', version: '10.0.0' } } };

let assembly: string | undefined;

function compile(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'dotnet-probe-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  const output = path.join(folder, 'Probe.exe');
  execFileSync('mcs', [`-out:${output}`, fileURLToPath(new URL('Probe.cs', import.meta.url))], { stdio: 'inherit' });
  fs.writeFileSync(path.join(folder, 'Probe.runtimeconfig.json'), JSON.stringify(RUNTIME_CONFIG));
  return output;
}

const toHex = (text: string): string => Buffer.from(text, 'utf16le').swap16().toString('hex');
const fromHex = (hex: string): string => Buffer.from(hex, 'hex').swap16().toString('utf16le');

/** Puts questions to the real runtime. Needs the .NET 10 runtime, Mono and its compiler. */
export function ask(runtime: Runtime, topic: string, questions: readonly Question[]): string[] {
  const input = questions.map((question) => `${[topic, ...question].map(toHex).join('\t')}\n`).join('');
  const program = runtime === 'net' ? 'dotnet' : 'mono';
  assembly ??= compile();
  const output = execFileSync(program, [assembly], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return output.split('\n').slice(0, -1).map(fromHex);
}
