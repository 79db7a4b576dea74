import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { loadCSharp, readFolder, readTexts, withUnlisted, type FileTexts, type FolderFacts } from '../..';
import { causeOf, InputError } from '../outcome';
import type { ProgressLine } from '../progress-line';
import { listFolder } from './disk-folder';

/** What a folder on the disk says about its logging. */
export interface ReadFolder {
  /** The folder as the user named it. The paths of the facts start there. */
  root: string;
  facts: FolderFacts;
  texts: FileTexts;
  /** The paths of its C# files. */
  sources: string[];
}

/** The build puts both files beside the command's chunks. */
async function loadShippedCSharp(): ReturnType<typeof loadCSharp> {
  const shipped = (name: string): Promise<Uint8Array> => readFile(new URL(/* @vite-ignore */ name, import.meta.url));
  return loadCSharp({
    runtime: await shipped('web-tree-sitter.wasm'),
    grammar: await shipped('tree-sitter-c_sharp.wasm'),
  });
}

/** Reads the projects in a folder, and nothing outside it. Throws an InputError if it is no folder. */
export async function readProjects(root: string, line?: Pick<ProgressLine, 'show'>): Promise<ReadFolder> {
  if (root === '') throw new InputError('A folder name is empty.');
  const stats = await stat(root).catch((error: unknown) => {
    throw new InputError(`Cannot read ${root}: ${causeOf(error).replace('such file', 'such folder')}.`);
  });
  if (!stats.isDirectory()) throw new InputError(`Cannot read ${root}: it is a file, not a folder.`);
  const folder = listFolder(root, () => line?.show('Searching'));
  const read = await readFolder(folder, {
    csharp: loadShippedCSharp,
    onProgress: ({ done, total }) => line?.show('Reading the projects', done / Math.max(total, 1)),
  });
  const facts = withUnlisted(read, folder.unlisted);
  const sources = folder.files.map((file) => file.path).filter((file) => /\.cs$/i.test(file));
  return { root, facts, texts: await readTexts(folder, facts), sources };
}

/** The path that the facts give a file on the disk. It starts with `..` if the file lies outside the folder. */
export const pathIn = (root: string, file: string): string => path.relative(root, file).split(path.sep).join('/');
