import type { CSharpReader, CSharpWasm } from './reader';

/** Loads the C# reader on first use, so that the parser's code stays out of whatever reads no C#. */
export async function loadCSharp(wasm: CSharpWasm): Promise<CSharpReader> {
  return (await import('./reader')).loadCSharp(wasm);
}
