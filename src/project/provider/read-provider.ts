import { folderOf, sameName } from '../files/paths';
import { readSmallText } from '../files/small-text';
import { isApplication, type Folder, type ProjectFacts } from '../model';
import type { ProviderFacts } from './model';
import { rulesIn } from './rules';
import { PROVIDER_PACKAGE } from './versions';

const SETTINGS_FILE = /^appsettings(?:\.([^/]+))?\.json$/i;

interface Source {
  file: string;
  environment: string | undefined;
  /** It is absent when the file is huge or cannot be read. */
  text: string | undefined;
}

async function sourcesBeside(folder: Folder, project: string): Promise<Source[]> {
  const home = folderOf(project);
  const sources: Source[] = [];
  for (const file of folder.files) {
    const match = file.path.startsWith(home) && SETTINGS_FILE.exec(file.path.slice(home.length));
    if (match) sources.push({ file: file.path, environment: match[1], text: await readSmallText(folder, file) });
  }
  return sources.sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** Reads the settings files of an application that calls AddLog4Net. A library's host is not known, so it has none. */
export async function readProvider(
  folder: Folder,
  { project, kind, starts, packages }: Pick<ProjectFacts, 'project' | 'kind' | 'starts' | 'packages'>,
): Promise<ProviderFacts | undefined> {
  if (!isApplication({ kind }) || !starts.some((start) => start.kind === 'provider')) return undefined;
  const sources = await sourcesBeside(folder, project);
  const base = sources.filter(({ environment }) => environment === undefined).slice(0, 1);
  const overlays = sources.filter(({ environment }) => environment !== undefined);
  const ignored = new Map<string, ProviderFacts['ignoredSections'][number]>();
  const environments = [undefined, ...overlays].map((overlay) => {
    const files = overlay ? [...base, overlay] : base;
    const { rules, doubts, ignoredSections } = rulesIn(
      files.flatMap(({ file, text }) => (text === undefined ? [] : { file, text })),
    );
    for (const section of ignoredSections) ignored.set(`${section.file} ${section.name}`, section);
    const unread = files.flatMap(({ file, text }) => (text === undefined ? `${file} could not be read.` : []));
    return { ...(overlay && { name: overlay.environment }), rules, doubts: [...unread, ...doubts] };
  });
  const version = packages.find(({ value }) => sameName(value.name, PROVIDER_PACKAGE))?.value.version;
  return { version, environments, ignoredSections: [...ignored.values()] };
}
