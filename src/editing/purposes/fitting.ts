import { findType, hasTrait } from '../../catalog/catalog';
import type { TypeInfo } from '../../catalog/schema';
import { existsIn, type Target } from '../../catalog/target';
import { basePathOf } from '../../config/file-settings';
import type { Configuration, LoadedConfig } from '../../config/model';
import { settingOf, textOf } from '../../config/values';
import { freeName } from '../../text/free-name';
import { commonest } from '../../xml/style';
import type { Purpose, Question } from './purpose';

type Surroundings = Pick<LoadedConfig, 'configuration' | 'host'>;

/** A name that no appender has, and that no reference which leads nowhere would suddenly find. */
export function freeAppenderName({ appenders, loggers }: Configuration, base: string): string {
  const references = [...loggers, ...appenders].flatMap(({ refs }) => refs);
  const taken = new Set([...appenders, ...references].map(({ name }) => name.toLowerCase()));
  return freeName(base, (name) => taken.has(name.toLowerCase()));
}

/** Spells a path so that two spellings of one file are equal on any system. */
function comparable(path: string): string {
  const parts = path
    .trim()
    .toLowerCase()
    .split(/[\\/]+/);
  return parts.filter((part) => part !== '.').join('/');
}

/** Numbers a file name that another appender has. Of two appenders with one file, the second writes nothing. */
export function freeFile({ configuration, host }: Surroundings, path: string): string {
  const paths = configuration.appenders.flatMap((appender) => [
    settingOf(appender, 'file')?.text,
    textOf(appender, 'file', host),
    basePathOf(appender, host),
  ]);
  const taken = new Set(paths.flatMap((other) => (other ? [comparable(other)] : [])));
  const isTaken = (name: string): boolean =>
    taken.has(comparable(name)) || taken.has(comparable(`${host.baseDirectory}/${name}`));
  let free = path;
  for (let number = 2; isTaken(free); number++) free = path.replace(/(\.\w+)?$/, `-${number}$1`);
  return free;
}

/**
 * The folder that most of the config's files are in, with forward slashes, which every system takes. A folder with a
 * converter, a token or a tilde in it is not copied, since it may mean nothing in a plain path.
 */
function usualFolder({ appenders }: Configuration): string | undefined {
  const writers = appenders.filter(({ type }) => hasTrait(type, 'writesFile'));
  const folders = writers.flatMap((writer) => /^.*[\\/]/.exec(settingOf(writer, 'file')?.text ?? '')?.[0] ?? []);
  const plain = folders.filter((folder) => /^(?:[\p{L}\p{N} .:_\\/-]|\$\{\w+\})+$/u.test(folder));
  return commonest(plain)
    ?.replace(/(?<=.)\\\\/g, '/')
    .replaceAll('\\', '/');
}

function defaultIn(surroundings: Surroundings, { name, default: usual, options, suggestions }: Question): string {
  const { configuration } = surroundings;
  const { loggers, levels } = configuration;
  if (name === 'file') {
    const folder = usualFolder(configuration);
    return freeFile(surroundings, folder ? folder + usual.replace(/^.*\//, '') : usual);
  }
  if (name === 'logger') {
    const isDeclared = (logger: string): boolean => loggers.some((other) => other.name === logger);
    return suggestions?.find((logger) => !isDeclared(logger)) ?? usual;
  }
  if (name === 'keep') {
    // A level that is not above root's would silence nothing, and could make the library louder.
    const rootLevel = loggers.findLast((logger) => logger.name === null && logger.level)?.level;
    if (rootLevel) return options?.find((level) => (levels.get(level)?.value ?? 0) > rootLevel.value) ?? 'OFF';
  }
  return usual;
}

/** The type of appender for want of which the target's build cannot serve a purpose. */
export function missingTypeOf({ questions, parts }: Purpose, target: Target): TypeInfo | undefined {
  const { appenders } = parts((name) => questions.find((question) => question.name === name)?.default ?? '', target);
  return appenders.map(({ type }) => findType(type)).find((type) => type && !existsIn(type, target));
}

/** A purpose's questions, with the defaults that suit a config. */
export function questionsIn(surroundings: Surroundings, purpose: Purpose): Question[] {
  const lacks = purpose.lacks?.(surroundings.host);
  return purpose.questions.map((question) => ({ ...question, lacks, default: defaultIn(surroundings, question) }));
}
