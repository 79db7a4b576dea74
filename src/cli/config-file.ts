import {
  decodeFile,
  hostOf,
  load,
  positionsIn,
  type HostSettings,
  type LoadedConfig,
  type Origin,
  type ProjectFacts,
  type Range,
  type XmlError,
} from '..';
import type { ConfigInput } from './config-options';
import { InputError } from './outcome';
import { projectNote } from './project/project-notes';
import { placeText, transformFile, type TransformedFile } from './transformed-file';

/** A loaded config, with the name that messages give its file. Its text is what the transforms have made of the file. */
export interface ConfigFile extends LoadedConfig {
  name: string;
  /** The name with those of the transforms. */
  title: string;
  /** Those that it was loaded with: the project's, under the scenario's and the flags. */
  settings: HostSettings;
  project?: ProjectFacts;
  /** Where a range of the text stands in the file or in a transform. */
  originOf: (range: Range) => Origin;
  /** Says what was taken from the project. */
  taken: string[];
  /** Those of the transforms. */
  warnings: string[];
}

/** The file is not well-formed XML, or holds bytes that .NET would refuse. */
export class MalformedError extends InputError {}

function errorFor(origin: Origin, { cause, message }: XmlError): InputError {
  return cause === 'limit'
    ? new InputError(`${placeText(origin)}: ${message}`)
    : new MalformedError(`${placeText(origin)}: The XML is not well formed. ${message}`);
}

function transformed(input: ConfigInput): TransformedFile | undefined {
  if (!input.transforms?.length) return undefined;
  const result = transformFile(input, input.transforms);
  const error = result.messages.find(({ severity }) => severity === 'error');
  if (error) throw new InputError(`Cannot transform ${input.name}. ${error.text}`);
  return result;
}

/**
 * Decodes, transforms and loads a config. `given` overrides what its project settles. Throws a MalformedError, or an
 * InputError when the XML is past a limit or a transform fails.
 */
export function loadConfigFile(input: ConfigInput, given: HostSettings): ConfigFile {
  const { name, bytes, around } = input;
  const settings = { ...(around && hostOf(around.surroundings)), ...given };
  const { text, problem } = decodeFile(bytes);
  const positionOf = positionsIn(text);
  const inFile = ({ start }: Range): Origin => ({ file: name, ...positionOf(start) });
  if (problem) throw errorFor(inFile(problem.range), problem);
  const written = load(text, settings);
  if (!written.ok) throw errorFor(inFile(written.error.range), written.error);

  const result = transformed(input);
  const originOf = result?.originOf ?? inFile;
  const loaded = result ? load(result.text, settings) : written;
  if (!loaded.ok) throw errorFor(originOf(loaded.error.range), loaded.error);
  const taken = around ? projectNote(around.root, around.surroundings, given) : [];
  const warnings = result?.messages.map((message) => message.text) ?? [];
  const title = [input, ...(input.transforms ?? [])].map((file) => file.name).join(' + ');
  return { name, title, settings, project: around?.surroundings.project, originOf, taken, warnings, ...loaded.config };
}

export function unknownLevel({ name }: ConfigFile, level: string): InputError {
  return new InputError(`${name} has no level ${level}. Use DEBUG, INFO, WARN, ERROR, FATAL, or one that it declares.`);
}
