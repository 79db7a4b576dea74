import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export interface TransformCase {
  base: string;
  transform: string;
}

/** What Microsoft.Web.Xdt made of a case. After an error a build writes no file, so there is no text. */
export interface Recording {
  text: string | null;
  errors: number;
  /** The line that each warning names. */
  warnings: number[];
}

const SOURCES = ['Probe.cs', 'Probe.csproj'];

/** Builds the probe, unless these sources have been built before. */
function builtProbe(): string {
  const hash = createHash('sha256');
  for (const name of SOURCES) hash.update(fs.readFileSync(new URL(name, import.meta.url)));
  const cache = `../../node_modules/.cache/transforms-${hash.digest('hex').slice(0, 12)}`;
  const folder = fileURLToPath(new URL(cache, import.meta.url));
  const probe = path.join(folder, 'bin', 'Probe.dll');
  if (fs.existsSync(probe)) return probe;
  fs.mkdirSync(folder, { recursive: true });
  for (const name of SOURCES) fs.copyFileSync(new URL(name, import.meta.url), path.join(folder, name));
  execFileSync('dotnet', ['build', folder, '-o', path.dirname(probe), '--disable-build-servers'], { stdio: 'inherit' });
  return probe;
}

/** An import would load and run an assembly, and a DOCTYPE could make the reader open other files. */
export const isRecordable = ({ base, transform }: TransformCase): boolean =>
  !/<([^\s<>:]+:)?Import\b|<!DOCTYPE/.test(base + transform);

export function recordTransforms(cases: readonly TransformCase[]): Recording[] {
  if (!cases.every(isRecordable))
    throw new Error('A case with an Import or a DOCTYPE is not given to the real package.');
  const printed = execFileSync('dotnet', [builtProbe()], { input: JSON.stringify(cases), maxBuffer: 2 ** 29 });
  return JSON.parse(printed.toString()) as Recording[];
}
