import { addTo } from '../../text/grouping';
import { childElements, type XmlElement } from '../../xml/tree';
import type { XmlFile } from '../files/folder-files';
import { extensionOf, folderOf, resolvePath, ROOT, stemOf } from '../files/paths';
import { attributeIn, textIn } from '../files/xml-values';
import { startOf, type Origin } from '../model';
import { both, type Truth } from '../truth';
import { holds } from './conditions';
import type { Evaluation, Group } from './evaluate';
import { filesMatching, fixedFolderOf, hasWildcard, matcherOf } from './globs';
import { UNKNOWN } from './properties';

export interface Item {
  /** A path from the folder that is read, or the name of a package or an assembly. */
  id: string;
  /** By names in lower case. */
  metadata: Readonly<Record<string, string>>;
  /** The element that last set its metadata. */
  origin: Origin;
  /** An item whose condition is false is kept, since another configuration or target may have it. */
  applies: Truth;
  /** An Update that may or may not apply would change it. */
  mayDiffer?: boolean;
}

/** The items of these types are names. All others are paths. */
const NAMED = /^((global)?packagereference|packageversion|reference|frameworkreference|assemblyattribute|using)$/;

const NOT_METADATA = /^(include|exclude|update|remove|condition)$/i;

/** Item lists that include each other would otherwise fill the memory. */
const MAX_ITEMS = 500_000;

const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The items of a project, after every Include, Update and Remove. */
export class Items {
  private readonly byType = new Map<string, Map<string, Item[]>>();
  private readonly definitions = new Map<string, Item['metadata']>();
  private readonly folder: string;
  private count = 0;

  constructor(private readonly project: Evaluation) {
    this.folder = folderOf(project.path);
    const isDefinition = ({ element }: Group): boolean => element.localName === 'ItemDefinitionGroup';
    for (const group of project.groups.filter(isDefinition)) this.readGroup(group, this.define.bind(this));
    const read = (groups: Group[]): void => {
      for (const group of groups) if (!isDefinition(group)) this.readGroup(group, this.readItem.bind(this));
    };
    read(project.groups.slice(0, project.defaultsAt));
    this.addDefaults();
    read(project.groups.slice(project.defaultsAt));
  }

  get types(): string[] {
    return [...this.byType.keys()];
  }

  /** `type` is in lower case. */
  all(type: string): Item[] {
    return [...this.listOf(type).values()].flat();
  }

  /** Leaves out the items whose condition is false. */
  of(type: string): Item[] {
    return this.all(type).filter(({ applies }) => applies !== false);
  }

  private listOf(type: string): Map<string, Item[]> {
    const list = this.byType.get(type) ?? new Map<string, Item[]>();
    this.byType.set(type, list);
    return list;
  }

  private add(type: string, item: Item): void {
    const { path, properties } = this.project;
    if (++this.count <= MAX_ITEMS) addTo(this.listOf(type), item.id.toLowerCase(), item);
    else properties.files.passOver(path, `It has more than ${MAX_ITEMS} items, and the rest are left out.`);
  }

  /** The files that an SDK includes by itself. */
  private addDefaults(): void {
    const { path, properties, sdks } = this.project;
    if (sdks.length === 0 || properties.is('EnableDefaultItems', 'false')) return;
    const isOn = (type: string): boolean => !properties.is(`EnableDefault${type}Items`, 'false');
    const hasContent = isOn('Content') && sdks.some((sdk) => /^microsoft\.net\.sdk\.(web|worker|razor)$/.test(sdk));
    const copies = !properties.is('ExcludeConfigFilesFromBuildOutput', 'true');
    const excludes = `${properties.get('DefaultItemExcludes')};${properties.get('DefaultExcludesInProjectFolder')}`;
    const excluded = this.patternsOf('none', excludes, path).map(matcherOf);
    const origin = startOf(path);
    for (const id of properties.files.under(this.folder)) {
      const inner = id.slice(this.folder.length);
      if (/(^|\/)\.[^/]*\/|\.(user|\w*proj|slnx?)$/i.test(inner) || excluded.some((matches) => matches(id))) continue;
      const isAsset = /^wwwroot\//i.test(inner) && !sdks.includes('microsoft.net.sdk.worker');
      const isContent = hasContent && (isAsset || /\.(config|json)$/i.test(id));
      const type = isContent ? 'content' : /\.cs$/i.test(id) && isOn('Compile') ? 'compile' : 'none';
      const defined = this.definitions.get(type) ?? {};
      const metadata =
        isContent && copies && !isAsset ? { ...defined, copytooutputdirectory: 'PreserveNewest' } : defined;
      if (type !== 'none' || isOn('None')) this.add(type, { id, metadata, origin, applies: true });
    }
  }

  private truthOf(element: XmlElement, file: XmlFile): Truth {
    return holds(attributeIn(element, 'Condition'), this.project.properties, file.path);
  }

  private readGroup(group: Group, read: (element: XmlElement, file: XmlFile, applies: Truth) => void): void {
    const { element, file } = group;
    const around = both(group.applies, this.truthOf(element, file));
    for (const child of childElements(element)) read(child, file, both(around, this.truthOf(child, file)));
  }

  private define(element: XmlElement, file: XmlFile, applies: Truth): void {
    const type = element.localName.toLowerCase();
    if (applies !== false)
      this.definitions.set(type, { ...this.definitions.get(type), ...this.metadataOf(element, file) });
  }

  private metadataOf(element: XmlElement, file: XmlFile): Record<string, string> {
    const metadata: Record<string, string> = {};
    const set = (name: string, value: string): void => {
      metadata[name.toLowerCase()] = this.project.properties.expand(value, file.path).trim();
    };
    for (const { name, value } of element.attributes) if (!NOT_METADATA.test(name)) set(name, value);
    for (const child of childElements(element)) {
      const applies = this.truthOf(child, file);
      // A file that another configuration copies is neither copied for sure, nor left out for sure.
      if (applies !== false || /^CopyTo/i.test(child.localName))
        set(child.localName, applies ? textIn(child) : UNKNOWN);
    }
    return metadata;
  }

  private patternsOf(type: string, list: string, file: string): string[] {
    const parts = [...new Set(this.project.properties.expand(list, file).split(';'))];
    return parts
      .map((part) => part.trim())
      .filter(Boolean)
      .flatMap((part) => {
        const other = /^@\(([\w-]+)\)$/.exec(part)?.[1];
        if (other) return this.count > MAX_ITEMS ? [UNKNOWN] : this.of(other.toLowerCase()).map(({ id }) => id);
        if (part.includes('@(')) return [UNKNOWN];
        return [NAMED.test(type) ? part : resolvePath(this.folder, unescaped(part))];
      });
  }

  private readItem(element: XmlElement, file: XmlFile, applies: Truth): void {
    const type = element.localName.toLowerCase();
    const list = this.listOf(type);
    const patterns = (name: string): string[] => this.patternsOf(type, attributeIn(element, name), file.path);
    const keys = (name: string): string[] =>
      patterns(name).flatMap((each) =>
        hasWildcard(each) ? [...list.keys()].filter(matcherOf(each)) : each.toLowerCase(),
      );
    const metadata = this.metadataOf(element, file);
    const origin = file.originOf(element);

    const excluded = patterns('Exclude').map(matcherOf);
    for (const pattern of patterns('Include')) {
      const isGlob = hasWildcard(pattern) && !pattern.startsWith('../') && !pattern.includes(UNKNOWN);
      for (const id of isGlob ? filesMatching(this.project.properties.files, pattern) : [pattern]) {
        if (excluded.some((matches) => matches(id))) continue;
        const recursivedir = isGlob ? folderOf(id).slice(fixedFolderOf(pattern).length) : '';
        const own = withItemValues({ ...this.definitions.get(type), recursivedir, ...metadata }, id);
        this.add(type, { id, metadata: own, origin, applies });
      }
    }
    for (const item of keys('Update').flatMap((key) => list.get(key) ?? [])) {
      if (applies)
        Object.assign(item, {
          metadata: withItemValues({ ...item.metadata, ...metadata }, item.id, this.folder),
          origin,
        });
      else if (applies === undefined || 'copytooutputdirectory' in metadata) item.mayDiffer = true;
    }
    for (const key of applies === false ? [] : keys('Remove')) {
      if (applies) list.delete(key);
      else for (const item of list.get(key) ?? []) item.applies = both(item.applies, undefined);
    }
  }
}

/** Replaces `%(Filename)` and its like. A default item was matched from `folder`. */
function withItemValues(metadata: Record<string, string>, id: string, folder = ''): Item['metadata'] {
  const values = new Map([
    ['filename', stemOf(id)],
    ['extension', extensionOf(id)],
    ['fullpath', ROOT + id],
    ['recursivedir', metadata.recursivedir ?? folderOf(id).slice(folder.length)],
  ]);
  const replaced = (text: string): string =>
    text.replace(/%\(([\w.]+)\)/g, (_, name: string) => values.get(name.toLowerCase()) ?? UNKNOWN);
  return Object.fromEntries(Object.entries(metadata).map(([name, text]) => [name, replaced(text)]));
}
