import { parseRelease } from '../../catalog/releases';
import { childElements } from '../../xml/tree';
import type { FolderFiles } from '../files/folder-files';
import { folderOf, resolvePath, sameName, stemOf } from '../files/paths';
import { attributeIn } from '../files/xml-values';
import type { Origin } from '../model';
import { releaseOfAssembly } from './assembly-version';
import type { Evaluation } from './evaluate';
import type { Item, Items } from './items';
import { isKnown } from './properties';

/** A package or an assembly that a project names itself. */
export interface Dependency {
  name: string;
  version?: string;
  origin: Origin;
  /** Its condition cannot be worked out, or holds only for another target or configuration. */
  isConditional?: boolean;
  /** It is a DLL that comes with neither .NET nor a package. */
  isLoose?: boolean;
}

function packageReferences(items: Items): Dependency[] {
  const central = new Map(items.of('packageversion').map((item) => [item.id.toLowerCase(), item]));
  const all = [...items.all('packagereference'), ...items.of('globalpackagereference')];
  const active = all.filter(({ applies }) => applies !== false);
  // Where only another target refers to log4net, the project is still one that uses it.
  const usesLog4net = ({ id }: Item): boolean => /log4net/i.test(id);
  const references = active.some(usesLog4net) ? active : [...active, ...all.filter(usesLog4net)];
  const dependencyOf = (item: Item, source = item): Dependency => {
    const version = item.metadata.versionoverride || source.metadata.version;
    return {
      name: item.id,
      version: version && isKnown(version) ? version : undefined,
      origin: source.origin,
      isConditional: [item, source].some(({ applies, mayDiffer }) => !applies || mayDiffer),
    };
  };
  const own = references.map((item) =>
    dependencyOf(
      item,
      item.metadata.versionoverride || item.metadata.version ? item : central.get(item.id.toLowerCase()),
    ),
  );
  return own.filter(({ name }) => isKnown(name));
}

/** The central version of log4net, if it also holds where only another package or project brings log4net. */
export function pinnedLog4net({ properties }: Evaluation, items: Items): Dependency | undefined {
  if (!properties.is('CentralPackageTransitivePinningEnabled', 'true')) return undefined;
  const item = items.of('packageversion').find(({ id }) => sameName(id, 'log4net'));
  const version = item?.metadata.version;
  return version && isKnown(version) ? { name: item.id, version, origin: item.origin } : undefined;
}

async function packagesConfig(files: FolderFiles, project: string): Promise<Dependency[]> {
  const folder = folderOf(project);
  const path = files.find(`${folder}packages.${stemOf(project)}.config`) ?? files.find(`${folder}packages.config`);
  const file = path === undefined ? undefined : await files.xml(path);
  if (!file) return [];
  return childElements(file.root).map((element) => ({
    name: attributeIn(element, 'id'),
    version: attributeIn(element, 'version') || undefined,
    origin: file.originOf(element),
  }));
}

/** The packages in paket.references, and log4net if one of them brings it, with the versions in paket.lock. */
async function paketReferences(files: FolderFiles, project: string): Promise<Dependency[]> {
  const path = files.find(`${project}.paket.references`) ?? files.find(`${folderOf(project)}paket.references`);
  if (!path) return [];
  const lock = files.findAbove(folderOf(project), 'paket.lock');
  const linesOf = async (file: string): Promise<string[]> => (await files.text(file))?.split(/\r?\n/) ?? [];
  const locked = new Map<string, Dependency>();
  for (const [index, line] of lock ? (await linesOf(lock)).entries() : []) {
    const [, name, version] = /^ {4}([\w.-]+) \(([^)]+)\)/.exec(line) ?? [];
    if (lock && name && !locked.has(name.toLowerCase()))
      locked.set(name.toLowerCase(), { name, version, origin: { file: lock, line: index + 1, column: 5 } });
  }
  const named = (await linesOf(path)).flatMap((line, index): Dependency[] => {
    const name = /^\s*(?!group\s)([\w.-]+)(\s|$)/.exec(line)?.[1];
    return name ? [locked.get(name.toLowerCase()) ?? { name, origin: { file: path, line: index + 1, column: 1 } }] : [];
  });
  const log4net = locked.get('log4net');
  return log4net && named.some(({ name }) => /log4net/i.test(name)) ? [...named, log4net] : named;
}

/** The DLL that the hint path leads to is what gets copied, whichever version the reference asks for. */
async function assemblyReference({ path, properties }: Evaluation, item: Item): Promise<Dependency> {
  const hint = item.metadata.hintpath ?? (/\.dll$/i.test(item.id) ? item.id : '');
  const name = /\.dll$/i.test(item.id) ? stemOf(resolvePath('', item.id)) : item.id.replace(/\s*,.*/s, '');
  const asked = /Version\s*=\s*([\d.]+)/i.exec(item.id)?.[1];
  const common = { name, origin: item.origin, isConditional: !item.applies };
  const isLoose = hint !== '' && !/packages[\\/]|nuget|Reference Assemblies/i.test(hint);
  if (!sameName(name, 'log4net')) return { ...common, version: asked, isLoose };

  const dll = hint ? properties.files.find(resolvePath(folderOf(path), hint)) : undefined;
  const bytes = dll === undefined ? undefined : await properties.files.bytes(dll);
  const inHint = /log4net[.\\/_-]v?(\d+\.\d+\.\d+)/i.exec(hint)?.[1];
  const version = (bytes && releaseOfAssembly(bytes)) ?? parseRelease(inHint ?? '') ?? parseRelease(asked ?? '');
  return { ...common, version: version ?? asked };
}

/** All that a project refers to by itself. Of several with one name, the first says most about the version. */
export async function dependenciesOf(project: Evaluation, items: Items): Promise<Dependency[]> {
  const { files } = project.properties;
  const assemblies = await Promise.all(items.of('reference').map((item) => assemblyReference(project, item)));
  const listed = [...(await packagesConfig(files, project.path)), ...(await paketReferences(files, project.path))];
  const isHinted = ({ name, version }: Dependency): boolean => sameName(name, 'log4net') && version !== undefined;
  const hasHint = items.of('reference').some(({ metadata }) => /log4net\.\d+\.\d+\.\d+/i.test(metadata.hintpath ?? ''));
  const first = hasHint ? assemblies.filter(isHinted) : [];
  return [...packageReferences(items), ...first, ...listed, ...assemblies];
}
