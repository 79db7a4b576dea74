import { folderOf } from '../files/paths';
import { readSmallText } from '../files/small-text';
import type { Environment, Folder } from '../model';
import { touchesLogging } from './logging-part';
import { XDT_NAMESPACE } from './namespaces';

const DOTTED_NAME = /^(.*\/)?([^/]+\.[^/]+)(\.(?:config|xml|log4net))$/i;

const withoutComments = (text: string): string => text.replace(/<!--[^]*?(-->|$)/g, '');

/**
 * Whether a file is written as a transform, even with a mistake in its namespace or its XML. A log4net file that only
 * declares the namespace is a config of its own, but nothing except a transform reads a Web.Release.config.
 */
export function isTransform(text: string): boolean {
  const markup = withoutComments(text);
  if (/\s(xdt:\w+|[\w.-]+:(Transform|Locator))\s*=\s*["']/i.test(markup)) return true;
  if (!markup.includes(XDT_NAMESPACE)) return false;
  return /\s(Transform|Locator)\s*=\s*["']/i.test(markup) || !/<appender\s/.test(markup);
}

/** Reads the files of a folder by their paths in any letter case, as Windows finds them. */
class Files {
  private readonly byPath: Map<string, Folder['files'][number]>;

  constructor(private readonly folder: Folder) {
    this.byPath = new Map(folder.files.map((file) => [file.path.toLowerCase(), file]));
  }

  find(path: string): string | undefined {
    return this.byPath.get(path.toLowerCase())?.path;
  }

  /** A file that is missing, huge or unreadable counts as empty. */
  async text(path: string): Promise<string> {
    const file = this.byPath.get(path.toLowerCase());
    return (file && (await readSmallText(this.folder, file))) ?? '';
  }
}

/** The files that `path` could be a transform of, the nearest first, each with the name that the environment then has. */
function possibleBases(files: Files, path: string): { config: string; name: string }[] {
  const [, folder = '', dotted, extension] = DOTTED_NAME.exec(path) ?? [];
  const words = dotted?.split('.') ?? [];
  return words.slice(1).flatMap((_, index) => {
    const length = words.length - 1 - index;
    const stem = folder + words.slice(0, length).join('.');
    // Where the build writes Web.config itself, the repository holds only its template.
    const config = ['', '.base', '.template'].map((word) => files.find(stem + word + extension)).find(Boolean);
    return config && config !== path ? [{ config, name: words.slice(length).join('.') }] : [];
  });
}

/** The build configuration of the publish profile of this name, whose transform comes before the profile's own. */
async function configurationOfProfile(files: Files, { config, name }: Environment): Promise<string | undefined> {
  const folder = folderOf(config);
  for (const properties of ['Properties', 'My Project', 'App_Data']) {
    const profile = withoutComments(await files.text(`${folder}${properties}/PublishProfiles/${name}.pubxml`));
    const configuration = /<(?:LastUsedBuild)?Configuration>\s*([^<\s][^<]*?)\s*</.exec(profile)?.[1];
    if (configuration) return configuration;
  }
  return undefined;
}

/** Puts before a transform the one that a build applies first: Release before Release.Azure, or before a profile's. */
async function chained(files: Files, own: Environment, all: readonly Environment[]): Promise<Environment> {
  const first = (await configurationOfProfile(files, own)) ?? own.name.split('.')[0];
  const earlier = all.find(
    (other) => other !== own && other.config === own.config && other.name.toLowerCase() === first?.toLowerCase(),
  );
  return { ...own, transforms: [...(earlier?.transforms ?? []), ...own.transforms] };
}

/**
 * Finds the environments whose transforms touch logging, by the names of the files. `configs` lists the files that look
 * like log4net configs, which transforms may do too.
 */
export async function findEnvironments(folder: Folder, configs: readonly string[]): Promise<Environment[]> {
  const files = new Files(folder);
  const known = new Set(configs);
  const single: Environment[] = [];
  const touching = new Set<string>();
  for (const { path } of folder.files) {
    const bases = possibleBases(files, path);
    if (bases.length === 0 || !(known.has(path) || bases.some(({ config }) => known.has(config)))) continue;
    const transform = await files.text(path);
    if (!isTransform(transform)) continue;
    for (const base of bases) {
      const text = await files.text(base.config);
      if (base !== bases.at(-1) && isTransform(text)) continue;
      single.push({ ...base, transforms: [path] });
      if (touchesLogging(text, transform)) touching.add(path);
      break;
    }
  }
  const environments: Environment[] = [];
  for (const one of single) {
    // A profile whose own transform leaves logging alone logs as its build configuration does.
    if (one.transforms.some((path) => touching.has(path))) environments.push(await chained(files, one, single));
  }
  const order = ({ config, name }: Environment): string => `${config}\n${name}`;
  return environments.sort((a, b) => (order(a) < order(b) ? -1 : 1));
}
