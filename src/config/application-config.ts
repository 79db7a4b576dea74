import type { Runtime } from '../catalog/releases';
import type { XmlElement } from '../xml/tree';
import { refusalsOf, type Refusal } from './application-refusals';
import { declarationsIn, isApplicationRoot, sectionsOfThisFolder } from './application-sections';
import { attributeText } from './elements';
import { isSection, SECTION_TAG } from './tags';

/** What System.Configuration makes of a file when it is the application's config. */
export interface ApplicationConfig {
  /** Each reason for which it refuses the whole file, appSettings included. */
  refusals: Refusal[];
  /** The `<section name="log4net">` in `<configSections>`. */
  declaration?: XmlElement;
  /** The handler that the declaration names. `unqualified` is log4net's own, without its assembly. */
  handler?: 'log4net' | 'unqualified' | 'ignore' | 'other';
  /** The `<log4net>` that stands in `<configuration>`, or in a `<location>` for the application's own folder. */
  section?: XmlElement;
  /** The file that the section is kept in, or empty. */
  configSource: string;
}

/** Whether a file's name is one that System.Configuration reads, in a project or once it is deployed. */
export const isApplicationConfigName = (name: string): boolean =>
  /(^|[\\/])(app|web)\.config$|\.(exe|dll)\.config$/i.test(name);

function handlerOf(declaration: XmlElement): ApplicationConfig['handler'] {
  const [type, assembly] = attributeText(declaration, 'type')
    .split(',')
    .map((part) => part.trim());
  if (type === 'System.Configuration.IgnoreSectionHandler') return 'ignore';
  if (type !== 'log4net.Config.Log4NetConfigurationSectionHandler') return 'other';
  return assembly?.toLowerCase() === 'log4net' ? 'log4net' : 'unqualified';
}

export function readApplicationConfig(root: XmlElement, runtime: Runtime): ApplicationConfig {
  const section = isApplicationRoot(root) ? sectionsOfThisFolder(root).find(isSection) : undefined;
  const declaration = declarationsIn(root).find(
    ({ key, element }) => key === SECTION_TAG && element.name === 'section',
  )?.element;
  return {
    refusals: refusalsOf(root, runtime),
    section,
    declaration,
    handler: declaration && handlerOf(declaration),
    configSource: section ? attributeText(section, 'configSource') : '',
  };
}
