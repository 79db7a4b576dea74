import { readFileSync } from 'node:fs';
import type { CodeFacts } from '../../model';
import { loadCSharp, type CSharpProject, type CSharpReader, type CSharpReading } from '../reader';

let reader: Promise<CSharpReader> | undefined;

/** The reader with the installed parser, loaded once. */
export function installedCSharp(): Promise<CSharpReader> {
  return (reader ??= loadCSharp({
    runtime: readFileSync('node_modules/web-tree-sitter/web-tree-sitter.wasm'),
    grammar: readFileSync('node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm'),
  }));
}

export async function readProjects(
  files: Record<string, string | Buffer>,
  projects: CSharpProject[],
): Promise<CSharpReading> {
  const folder = {
    files: Object.entries(files).map(([path, { length }]) => ({ path, size: length })),
    read: async (path: string) => Buffer.from(files[path]!),
  };
  return (await installedCSharp()).read(folder, projects);
}

/** Reads one project, whose files are named 0.cs, 1.cs and so on. */
export async function readCode(...sources: string[]): Promise<CodeFacts> {
  const files = Object.fromEntries(sources.map((source, index) => [`${index}.cs`, source]));
  const { code } = await readProjects(files, [{ path: 'App', sources: Object.keys(files), references: [] }]);
  return code.get('App')!;
}
