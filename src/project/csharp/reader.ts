import { Language, Parser } from 'web-tree-sitter';
import { addTo } from '../../text/grouping';
import { startOf, type CodeFacts, type Folder, type PassedOver, type ProjectFile } from '../model';
import { Collector } from './facts/collector';
import { readFacts } from './facts/read-facts';
import { CodeBase } from './meaning/code-base';
import { outline } from './outline/outline';
import type { SourceFile } from './outline/source-file';
import { memberParser } from './syntax';

/** The bytes of web-tree-sitter.wasm and tree-sitter-c_sharp.wasm. */
export interface CSharpWasm {
  runtime: Uint8Array;
  grammar: Uint8Array;
}

export type CSharpProject = Pick<ProjectFile, 'path' | 'sources' | 'references'>;

export interface CSharpReading {
  /** By the project's path. Each holds only what the project's own files say. */
  code: Map<string, CodeFacts>;
  passedOver: PassedOver[];
}

export interface CSharpReader {
  /** Takes all projects at once, since constants, wrappers and base classes cross from one to another. */
  read(
    folder: Folder,
    projects: readonly CSharpProject[],
    onFile?: (done: number, total: number) => void,
  ): Promise<CSharpReading>;
}

/** Both hosts have it, but the core is compiled without their types. */
declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };

const LARGEST_MEGABYTES = 4;
const FILES_AT_ONCE = 32;

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder('utf-8').decode(bytes);
}

/** Gives a file's outline, or the reason why it has none. */
async function readSource(folder: Folder, path: string, size: number): Promise<SourceFile | string> {
  if (size > LARGEST_MEGABYTES * 2 ** 20) return `It is larger than ${LARGEST_MEGABYTES} MB.`;
  let bytes: Uint8Array;
  try {
    bytes = await folder.read(path);
  } catch (error) {
    return `It could not be read: ${error instanceof Error ? error.message : String(error)}`;
  }
  return outline(path, decode(bytes)) ?? 'It is not valid C#: a bracket, a string or a declaration is left open.';
}

async function readProjects(
  parser: Parser,
  ...[folder, projects, onFile]: Parameters<CSharpReader['read']>
): Promise<CSharpReading> {
  const owners = new Map<string, string[]>();
  for (const { path, sources } of projects) for (const source of sources) addTo(owners, source, path);
  const sizes = new Map(folder.files.map(({ path, size }) => [path, size]));
  const out = new Collector(projects.map(({ path }) => path));
  const files: SourceFile[] = [];
  const passedOver: PassedOver[] = [];

  function passOver(file: string, reason: string): void {
    passedOver.push({ file, reason });
    const doubt = { reason: `This file was passed over. ${reason}`, origin: startOf(file) };
    for (const project of owners.get(file) ?? []) {
      out.byProject.get(project)?.doubts.push({ ...doubt, about: 'start' }, { ...doubt, about: 'loggers' });
    }
  }

  const paths = [...owners.keys()];
  for (let done = 0; done < paths.length; done += FILES_AT_ONCE) {
    const batch = paths.slice(done, done + FILES_AT_ONCE);
    const read = await Promise.all(
      batch.map(async (path) => ({ path, file: await readSource(folder, path, sizes.get(path) ?? 0) })),
    );
    for (const { path, file } of read) {
      if (typeof file === 'string') passOver(path, file);
      else {
        file.projects = new Set(owners.get(path));
        files.push(file);
      }
    }
    onFile?.(done + batch.length, paths.length);
  }
  const references = new Map(projects.map((project) => [project.path, project.references]));
  readFacts(new CodeBase(files, references, memberParser(parser)), out);
  return { code: out.byProject, passedOver };
}

/** Starts the parser. The host hands in the bytes, since the core can neither fetch nor open a file. */
export async function loadCSharp(wasm: CSharpWasm): Promise<CSharpReader> {
  // With the bytes at hand the name is never opened, but without one the runtime would look for its own address.
  await Parser.init({ wasmBinary: wasm.runtime, locateFile: (name: string) => name });
  const language = await Language.load(wasm.grammar);
  return {
    async read(...request) {
      const parser = new Parser().setLanguage(language);
      try {
        return await readProjects(parser, ...request);
      } finally {
        parser.delete();
      }
    },
  };
}
