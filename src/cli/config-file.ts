import { decodeFile } from '../xml/file-encoding';
import { parseXml, type XmlParseResult } from '../xml/parse';
import { positionsIn } from '../xml/range';
import type { Input } from './input';
import { InputError } from './outcome';

export type ConfigFile = { name: string; text: string } & (
  Extract<XmlParseResult, { ok: true }> | { ok: false; complaint: string }
);

/** Bytes that .NET would refuse count as XML that is not well formed. Throws an InputError past a limit. */
export function parseConfigFile({ name, bytes }: Input): ConfigFile {
  const { text, problem } = decodeFile(bytes);
  const parsed: XmlParseResult = problem ? { ok: false, error: problem } : parseXml(text);
  if (parsed.ok) return { name, text, ...parsed };
  const { cause, range, message } = parsed.error;
  const { line, column } = positionsIn(text)(range.start);
  // Editors and terminals turn this into a link.
  const place = `${name}:${line}:${column}`;
  if (cause === 'limit') throw new InputError(`${place}: ${message}`);
  return { name, text, ok: false, complaint: `${place}: The XML is not well formed. ${message}` };
}
