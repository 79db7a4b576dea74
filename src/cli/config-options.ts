import type { Command } from 'commander';
import type { Surroundings } from '..';
import { checkOneStandardInput, readInput, readOptionalInput, type Input } from './input';
import { InputError } from './outcome';
import { pathOnDisk } from './paths';
import { withProgressLine } from './progress-line';

export interface ConfigOptions {
  /** It is false after `--no-project`. */
  project?: string | false;
  environment?: string;
  transform?: string[];
}

/** A config with what the options add to it. */
export interface ConfigInput extends Input {
  /** `root` is the folder that the paths of the surroundings start from. */
  around?: { root: string; surroundings: Surroundings };
  /** To apply first, in this order. */
  transforms?: Input[];
}

/** The options of every command that takes a config. */
export function addConfigOptions(command: Command): Command {
  const addFile = (file: string, earlier: string[] = []): string[] => [...earlier, file];
  return command
    .option('--project <path>', 'take the release, the runtime and the loggers from this project file or folder')
    .option('--no-project', 'read no project')
    .option('--environment <name>', "apply the project's transforms and appsettings for this environment")
    .option('--transform <file>', 'apply this XDT transform first; may be repeated', addFile);
}

export const readTransforms = (files: readonly string[] = []): Promise<Input[]> => Promise.all(files.map(readInput));

type Options = ConfigOptions & { scenario?: string };

/** Gives a function that adds to a config what its project says. The project is read once. */
async function projectReader({ project, environment }: Options): Promise<(config: Input) => Promise<ConfigInput>> {
  if (typeof project !== 'string') {
    if (environment === undefined) return (config) => Promise.resolve(config);
    throw (await import('./project/environment')).unknownEnvironment(environment, []);
  }
  const { readNamedProjects, surroundingsIn } = await import('./project/named-project');
  const { chooseEnvironment, unknownEnvironment } = await import('./project/environment');
  const projects = await withProgressLine((line) => readNamedProjects(project, line));
  const { root } = projects;
  return async (config) => {
    const surroundings = surroundingsIn(projects, config.name);
    if (environment === undefined) return { ...config, around: { root, surroundings } };
    const chosen = chooseEnvironment(surroundings, environment);
    if (!chosen) throw unknownEnvironment(environment, [surroundings]);
    const transforms = await readTransforms(chosen.transforms.map((file) => pathOnDisk(root, file)));
    return { ...config, around: { root, surroundings: { ...surroundings, environment: chosen.name } }, transforms };
  };
}

/** `check`, `inspect` and the server take a folder, so people try one here too. */
async function readNamedConfig(file: string): Promise<Input> {
  try {
    return await readInput(file);
  } catch (error) {
    if (!(error instanceof InputError) || (error.cause as NodeJS.ErrnoException | undefined)?.code !== 'EISDIR')
      throw error;
    throw new InputError(`${error.message} Name the config, which "inspect" lists, and give the folder to --project.`);
  }
}

/** Reads the one or two configs of a command, with their project and their transforms. */
export async function readConfigs(
  file: string,
  other: string | undefined,
  options: Options,
): Promise<[ConfigInput, ConfigInput?]> {
  checkOneStandardInput([file, other, options.scenario, ...(options.transform ?? [])]);
  const [first, second] = [await readNamedConfig(file), await readOptionalInput(other)];
  const named = await readTransforms(options.transform);
  const withProject = await projectReader(options);
  async function complete(input: Input): Promise<ConfigInput> {
    const config = await withProject(input);
    return { ...config, transforms: [...(config.transforms ?? []), ...named] };
  }
  return [await complete(first), second && (await complete(second))];
}

export async function readConfig(file: string, options: Options): Promise<ConfigInput> {
  const [config] = await readConfigs(file, undefined, options);
  return config;
}
