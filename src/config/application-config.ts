import { childElements, type XmlElement } from '../xml/tree';
import { attributeText } from './elements';
import { isSection, SECTION_TAG } from './tags';

/** What System.Configuration makes of a file when it is the application's config. */
export interface ApplicationConfig {
  /** Why it refuses the whole file, appSettings included. */
  refusal?: { kind: 'not-configuration' | 'sections-not-first' | 'undeclared'; element: XmlElement };
  /** The `<section name="log4net">` in `<configSections>`. */
  declaration?: XmlElement;
  /** The handler that the declaration names. `unqualified` is log4net's own, without its assembly. */
  handler?: 'log4net' | 'unqualified' | 'ignore' | 'other';
  /** The `<log4net>` that stands directly in `<configuration>`. */
  section?: XmlElement;
  /** The file that the section is kept in, or empty. */
  configSource: string;
}

/** Whether a root element is that of an App.config or a Web.config. */
export const isApplicationRoot = (root: XmlElement): boolean => root.name === 'configuration';

/** The `<configSections>` in which an application's config declares its sections. */
export function sectionListOf(root: XmlElement): XmlElement | undefined {
  return childElements(root).find(({ name }) => name === 'configSections');
}

function handlerOf(declaration: XmlElement): ApplicationConfig['handler'] {
  const [type, assembly] = attributeText(declaration, 'type')
    .split(',')
    .map((part) => part.trim());
  if (type === 'System.Configuration.IgnoreSectionHandler') return 'ignore';
  if (type !== 'log4net.Config.Log4NetConfigurationSectionHandler') return 'other';
  return assembly?.toLowerCase() === 'log4net' ? 'log4net' : 'unqualified';
}

export function readApplicationConfig(root: XmlElement): ApplicationConfig {
  if (!isApplicationRoot(root)) return { refusal: { kind: 'not-configuration', element: root }, configSource: '' };
  const children = childElements(root);
  const list = sectionListOf(root);
  const section = children.find(isSection);
  const declaration =
    list &&
    childElements(list).find((entry) => entry.name === 'section' && attributeText(entry, 'name') === SECTION_TAG);
  const config = {
    section,
    declaration,
    handler: declaration && handlerOf(declaration),
    configSource: section ? attributeText(section, 'configSource') : '',
  };
  if (list && list !== children[0]) return { ...config, refusal: { kind: 'sections-not-first', element: list } };
  return section && !declaration ? { ...config, refusal: { kind: 'undeclared', element: section } } : config;
}
