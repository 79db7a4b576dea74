import { decodeFile, load, positionsIn, type HostSettings, type LoadedConfig, type XmlError } from '..';
import type { Input } from './input';
import { InputError } from './outcome';

/** A loaded config, with the name that messages give its file. */
export interface ConfigFile extends LoadedConfig {
  name: string;
}

/** The file is not well-formed XML, or holds bytes that .NET would refuse. */
export class MalformedError extends InputError {}

function errorFor(name: string, text: string, { cause, range, message }: XmlError): InputError {
  const { line, column } = positionsIn(text)(range.start);
  // Editors and terminals turn a place in this form into a link.
  const place = `${name}:${line}:${column}`;
  return cause === 'limit'
    ? new InputError(`${place}: ${message}`)
    : new MalformedError(`${place}: The XML is not well formed. ${message}`);
}

/** Decodes and loads a config. Throws a MalformedError, or an InputError when the XML is past a limit. */
export function loadConfigFile({ name, bytes }: Input, settings: HostSettings): ConfigFile {
  const { text, problem } = decodeFile(bytes);
  if (problem) throw errorFor(name, text, problem);
  const loaded = load(text, settings);
  if (!loaded.ok) throw errorFor(name, text, loaded.error);
  return { name, ...loaded.config };
}

export function unknownLevel({ name }: ConfigFile, level: string): InputError {
  return new InputError(`${name} has no level ${level}. Use DEBUG, INFO, WARN, ERROR, FATAL, or one that it declares.`);
}
