import { attributeText } from '../../config/elements';
import { childElements, type XmlElement } from '../../xml/tree';

/** What System.Configuration makes of a file, were it the application's config. */
export interface ApplicationConfig {
  /** Why it refuses the whole file, appSettings included. */
  refusal?: { kind: 'not-configuration' | 'sections-not-first' | 'undeclared'; element: XmlElement };
  declaration?: XmlElement;
  handler?: 'log4net' | 'unqualified' | 'ignore' | 'other';
  /** `<log4net>` directly in `<configuration>`. */
  section?: XmlElement;
  /** The file that the section is kept in, or empty. */
  configSource: string;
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
  if (root.name !== 'configuration') return { refusal: { kind: 'not-configuration', element: root }, configSource: '' };
  const children = childElements(root);
  const list = children.find(({ name }) => name === 'configSections');
  const section = children.find(({ name }) => name === 'log4net');
  const declaration =
    list && childElements(list).find((entry) => entry.name === 'section' && attributeText(entry, 'name') === 'log4net');
  const config = {
    section,
    declaration,
    handler: declaration && handlerOf(declaration),
    configSource: section ? attributeText(section, 'configSource') : '',
  };
  if (list && list !== children[0]) return { ...config, refusal: { kind: 'sections-not-first', element: list } };
  return section && !declaration ? { ...config, refusal: { kind: 'undeclared', element: section } } : config;
}
