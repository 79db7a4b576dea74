import { readdirSync, readFileSync } from 'node:fs';
import { posix as path, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

type Import = [from: string, to: string];

const FILES = new Set(
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((file) => `src/${file.replaceAll(sep, '/')}`)
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|\/testing\//.test(file)),
);

/** Imports of types and `import()` count too. */
function importsOf(file: string): Import[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => path.join(path.dirname(file), fileName))
    .flatMap((base) => ['', '.ts', '.tsx', '/index.ts'].map((ending) => path.normalize(base + ending)))
    .filter((target) => FILES.has(target))
    .map((target) => [file, target]);
}

/** Turns an import into one between the two sibling folders that hold its ends, when there are such. */
function betweenFolders(ends: Import): Import[] {
  const [from, to] = ends.map((file) => path.dirname(file).split('/'));
  const depth = from.findIndex((name, index) => name !== to[index]);
  if (depth < 0 || depth >= to.length) return [];
  return [[from.slice(0, depth + 1).join('/'), to.slice(0, depth + 1).join('/')]];
}

function cyclesIn(imports: Import[]): string[] {
  const targets = new Map<string, Set<string>>();
  for (const [from, to] of imports) targets.set(from, (targets.get(from) ?? new Set<string>()).add(to));
  const cycles: string[] = [];
  const visited = new Set<string>();
  function visit(node: string, trail: string[]): void {
    if (trail.includes(node)) cycles.push([...trail.slice(trail.indexOf(node)), node].join(' → '));
    if (visited.has(node)) return;
    visited.add(node);
    for (const next of targets.get(node) ?? []) visit(next, [...trail, node]);
  }
  for (const node of targets.keys()) visit(node, []);
  return cycles;
}

const IMPORTS = [...FILES].flatMap(importsOf);

test('a cycle between folders is found even when their files form none', () => {
  const imports: Import[] = [
    ['src/a/one.ts', 'src/b/deep/two.ts'],
    ['src/b/three.ts', 'src/a/four.ts'],
  ];
  expect(cyclesIn(imports)).toEqual([]);
  expect(cyclesIn(imports.flatMap(betweenFolders))).toEqual(['src/a → src/b → src/a']);
});

test('no files import each other in a cycle', () => {
  expect(IMPORTS).toContainEqual(['src/studio/main.tsx', 'src/studio/app/start.ts']);
  expect(cyclesIn(IMPORTS)).toEqual([]);
});

test('no folders import each other in a cycle', () => {
  expect(cyclesIn(IMPORTS.flatMap(betweenFolders))).toEqual([]);
});
