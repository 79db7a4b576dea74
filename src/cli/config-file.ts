import { originsIn, unreadableXml, type NamedConfig } from '../api/results/source';
import { decodeFile, hostOf, load, type HostSettings, type ProjectFacts } from '..';
import type { ConfigInput } from './config-options';
import { InputError } from './outcome';
import { projectNote } from './project/project-notes';
import { startNote } from './project/start-note';
import { transformFile, type TransformedFile } from './transformed-file';

/** A loaded config, with the name that messages give its file. Its text is what the transforms have made of the file. */
export interface ConfigFile extends NamedConfig {
  /** The name with those of the transforms. */
  title: string;
  /** Those that it was loaded with: the project's, under the scenario's and the flags. */
  settings: HostSettings;
  project?: ProjectFacts;
  /** Says what was taken from the project, and whether it fails to load a config. */
  taken: string[];
  /** Those of the transforms. */
  warnings: string[];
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
  const inFile = originsIn(name, text);
  if (problem) throw unreadableXml(inFile(problem.range), problem);
  const written = load(text, settings);
  if (!written.ok) throw unreadableXml(inFile(written.error.range), written.error);

  const result = transformed(input);
  const originOf = result?.originOf ?? inFile;
  const loaded = result ? load(result.text, settings) : written;
  if (!loaded.ok) throw unreadableXml(originOf(loaded.error.range), loaded.error);
  const project = around?.surroundings.project;
  const taken = around
    ? [...projectNote(around.root, around.surroundings, given), ...startNote(around.root, project)]
    : [];
  const warnings = result?.messages.map((message) => message.text) ?? [];
  const title = [input, ...(input.transforms ?? [])].map((file) => file.name).join(' + ');
  return { name, title, settings, project, originOf, taken, warnings, ...loaded.config };
}
