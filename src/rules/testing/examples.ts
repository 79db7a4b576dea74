import { readFileSync } from 'node:fs';
import type { HostSettings } from '../../engine/scenario';
import { loadCSharp } from '../../project/csharp/load';
import { readFolder } from '../../project/folder/read-folder';
import type { FolderFacts } from '../../project/model';
import { hostOf, surroundingsOf, type FileTexts, type Surroundings } from '../../project/surroundings';
import { checkText } from '../check';
import type { Diagnostic } from '../diagnostic';
import type { Examples } from '../framework/rule';

export type Side = 'faulty' | 'sound';

export const configPathOf = ({ around }: Examples): string => around?.config ?? 'log4net.config';

/** The whole folder of an example, with the config first. */
export const filesOf = (examples: Examples, side: Side): FileTexts => ({
  [configPathOf(examples)]: examples[side],
  ...examples.around?.[side],
});

let reader: ReturnType<typeof loadCSharp> | undefined;

function csharp(): ReturnType<typeof loadCSharp> {
  const installed = (file: string): Uint8Array =>
    readFileSync(new URL(`../../../node_modules/${file}`, import.meta.url));
  return (reader ??= loadCSharp({
    runtime: installed('web-tree-sitter/web-tree-sitter.wasm'),
    grammar: installed('tree-sitter-c-sharp/tree-sitter-c_sharp.wasm'),
  }));
}

/** Reads texts as the folder that holds them. */
export function factsOf(texts: FileTexts): Promise<FolderFacts> {
  const read = (path: string): Promise<Uint8Array> => Promise.resolve(new TextEncoder().encode(texts[path]));
  const files = Object.entries(texts).map(([path, text]) => ({ path, size: text.length }));
  return readFolder({ files, read }, { csharp });
}

/** The host and the surroundings that an example is checked with. */
export async function exampleSetting(
  examples: Examples,
  side: Side,
): Promise<{ host?: HostSettings; surroundings?: Surroundings }> {
  if (!examples.around) return { host: examples.host };
  const facts = await factsOf(filesOf(examples, side));
  const surroundings = surroundingsOf(facts, filesOf(examples, side), configPathOf(examples));
  return { host: { ...hostOf(surroundings), ...examples.host }, surroundings };
}

export async function checkExample(examples: Examples, side: Side): Promise<Diagnostic[]> {
  const { host, surroundings } = await exampleSetting(examples, side);
  return checkText(examples[side], host, surroundings?.config, surroundings);
}
