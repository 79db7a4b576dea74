import { sectionsOfThisFolder } from '../../config/application-sections';
import { isSection } from '../../config/tags';
import { childElements, descendants, type XmlElement } from '../../xml/tree';
import type { FolderFiles, XmlFile } from '../files/folder-files';
import { folderOf, resolvePath } from '../files/paths';
import { attributeIn } from '../files/xml-values';
import type { Fact, ProjectFacts } from '../model';

/** What an App.config or a Web.config says about log4net. */
export interface ApplicationSettings {
  appSettings: ProjectFacts['appSettings'];
  /** Where a part of the settings is kept in a file that cannot be read. */
  unread?: Fact<string>;
  /** Another section that names an adapter for log4net, as those of Common.Logging and Castle do. */
  adapter?: Fact<string>;
  hasSection: boolean;
  configSource?: Fact<string>;
}

/** Plays the `add`, `remove` and `clear` elements of an `<appSettings>`. Keys ignore letter case. */
function collect(
  settings: Map<string, ApplicationSettings['appSettings'][number]>,
  file: XmlFile,
  list: XmlElement,
): void {
  for (const element of childElements(list)) {
    const key = attributeIn(element, 'key');
    if (element.name === 'clear') settings.clear();
    if (element.name === 'remove') settings.delete(key.toLowerCase());
    if (element.name === 'add' && /^log4net\./i.test(key))
      settings.set(key.toLowerCase(), {
        value: { key, value: attributeIn(element, 'value') },
        origin: file.originOf(element),
      });
  }
}

const namesAdapter = ({ attributes }: XmlElement): boolean =>
  attributes.some(({ name, value }) => /^(type|loggingApi)$/i.test(name) && /log4net/i.test(value));

/** Gives nothing for a file that cannot be read. */
export async function readApplicationSettings(
  files: FolderFiles,
  path: string,
): Promise<ApplicationSettings | undefined> {
  const file = await files.xml(path);
  if (!file) return undefined;
  const sections = sectionsOfThisFolder(file.root);
  const settings = new Map<string, ApplicationSettings['appSettings'][number]>();
  let unread: Fact<string> | undefined;
  for (const list of sections.filter(({ name }) => name === 'appSettings')) {
    collect(settings, file, list);
    const named = attributeIn(list, 'configSource') || attributeIn(list, 'file');
    if (!named) continue;
    const found = files.find(resolvePath(folderOf(path), named));
    const other = found === undefined ? undefined : await files.xml(found);
    if (other) collect(settings, other, other.root);
    else unread = { value: named, origin: file.originOf(list) };
  }
  const section = sections.find(isSection);
  const source = section && attributeIn(section, 'configSource');
  const adapter = sections
    .filter((other) => !isSection(other) && other.name !== 'configSections')
    .find((other) => descendants(other).some(namesAdapter));
  return {
    appSettings: [...settings.values()],
    unread,
    adapter: adapter && { value: adapter.name, origin: file.originOf(adapter) },
    hasSection: section !== undefined,
    configSource: source ? { value: source, origin: file.originOf(section) } : undefined,
  };
}
