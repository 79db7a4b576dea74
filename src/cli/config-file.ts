import { decodeFile } from '../xml/file-encoding';
import { parseXml, type XmlParseResult } from '../xml/parse';
import type { Input } from './input';
import { InputError } from './outcome';
import { placeIn } from './place';

export type ConfigFile = { name: string; text: string } & XmlParseResult;

/** Bytes that .NET would refuse count as XML that is not well formed. Throws an InputError past a limit. */
export function parseConfigFile({ name, bytes }: Input): ConfigFile {
  const { text, problem } = decodeFile(bytes);
  const parsed: XmlParseResult = problem ? { ok: false, error: problem } : parseXml(text);
  if (!parsed.ok && parsed.error.cause === 'limit') {
    throw new InputError(`${placeIn(name, text, parsed.error.range.start)}: ${parsed.error.message}`);
  }
  return { name, text, ...parsed };
}
