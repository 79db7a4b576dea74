// Why System.Configuration refuses an application's config. conformance/application-config holds this to the real one.
import type { Runtime } from '../catalog/releases';
import { attributeOf, childElements, type XmlElement } from '../xml/tree';
import { declarationsIn, isApplicationRoot, sectionListOf, sectionsOfThisFolder } from './application-sections';
import { attributeText } from './elements';
import { isSection } from './tags';

export interface Refusal {
  /** `undeclared` is about log4net's own section, and `framework-section` about one that only .NET Framework knows. */
  kind:
    | 'not-configuration'
    | 'sections-not-first'
    | 'undeclared'
    | 'unknown-section'
    | 'framework-section'
    | 'given-twice'
    | 'bad-config-source'
    | 'bad-structure';
  element: XmlElement;
  /** The fault, as a sentence without its full stop. */
  cause: string;
}

const NAMESPACE = 'http://schemas.microsoft.com/.NetConfiguration/v2.0';

/** Every runtime declares these, and passes over their content, so they may even be given twice. */
const IGNORED_SECTIONS = ['mscorlib', 'runtime', 'assemblyBinding', 'satelliteassemblies', 'startup'];
const COMMON_SECTIONS = ['appSettings', 'connectionStrings', 'configProtectedData'];
/** The machine.config of .NET Framework also declares these, and many that begin with `system.`. */
const FRAMEWORK_SECTION = /^(system\..+|uri|windows|configBuilders)$/;

function* rootRefusals(root: XmlElement): Iterable<Refusal> {
  const stray = root.attributes.find(({ name, value }) => name !== 'xmlns' || value !== NAMESPACE);
  if (stray) yield { kind: 'bad-structure', element: root, cause: `<configuration> may not have this ${stray.name}` };
  if (hasText(root)) yield { kind: 'bad-structure', element: root, cause: 'There is text between the sections' };
  const children = childElements(root);
  for (const element of children.slice(1).filter(({ name }) => name === 'configSections')) {
    yield element === sectionListOf(root)
      ? { kind: 'sections-not-first', element, cause: '<configSections> is not the first element' }
      : { kind: 'given-twice', element, cause: '<configSections> is given twice' };
  }
}

function hasText(element: XmlElement): boolean {
  return element.children.some((node) => node.kind === 'text' && node.value.trim() !== '');
}

function* declarationRefusals(root: XmlElement): Iterable<Refusal> {
  const declared = new Set<string>();
  for (const { key, element } of declarationsIn(root)) {
    if (element.name === 'remove' || element.name === 'clear') continue;
    const required = element.name === 'section' ? ['name', 'type'] : ['name'];
    const missing = required.find((name) => attributeText(element, name) === '');
    if (element.name !== 'section' && element.name !== 'sectionGroup')
      yield { kind: 'bad-structure', element, cause: `<${element.name}> may not stand in <configSections>` };
    else if (missing) yield { kind: 'bad-structure', element, cause: `This <${element.name}> has no ${missing}` };
    else if (declared.has(key)) yield { kind: 'given-twice', element, cause: `${key} is declared twice` };
    declared.add(key);
  }
}

function configSourceFault(section: XmlElement): string | undefined {
  const source = attributeOf(section, 'configSource')?.value;
  if (source === undefined) return undefined;
  if (childElements(section).length > 0 || hasText(section)) return 'A section with a configSource must be empty';
  if (section.attributes.length > 1) return 'A section with a configSource may have no other attribute';
  if (source === '' || source !== source.trim()) return 'configSource is empty, or begins or ends with a space';
  if (/^([\\/]|[a-z]:|\.\.[\\/])/i.test(source))
    return 'configSource must be a relative path to a file in this folder or below it';
  return undefined;
}

function undeclaredRefusal(element: XmlElement, key: string, runtime: Runtime): Refusal | undefined {
  const cause = `<configSections> does not declare ${key}`;
  if (!FRAMEWORK_SECTION.test(key))
    return { kind: key === element.name && isSection(element) ? 'undeclared' : 'unknown-section', element, cause };
  if (runtime === 'netfx') return undefined;
  return { kind: 'framework-section', element, cause: `Only .NET Framework knows <${key}>` };
}

function* sectionRefusals(root: XmlElement, runtime: Runtime): Iterable<Refusal> {
  const declared = new Map(declarationsIn(root).map(({ key, element }) => [key, element]));
  const given = new Set<string>();

  function* visit(element: XmlElement, prefix: string): Iterable<Refusal> {
    const key = prefix + element.name;
    const declaration = declared.get(key);
    if (element.name === 'location') {
      yield { kind: 'bad-structure', element, cause: '<location> must stand directly in <configuration>' };
    } else if (declaration?.name === 'sectionGroup') {
      for (const child of childElements(element)) yield* visit(child, `${key}/`);
    } else if (declaration || COMMON_SECTIONS.includes(key)) {
      const isIgnored = declaration && /\bIgnoreSection(Handler)?\b/.test(attributeText(declaration, 'type'));
      if (given.has(key) && !isIgnored) yield { kind: 'given-twice', element, cause: `<${key}> is given twice` };
      given.add(key);
      const cause = configSourceFault(element);
      if (cause) yield { kind: 'bad-config-source', element, cause };
    } else if (!IGNORED_SECTIONS.includes(key)) {
      const refusal = undeclaredRefusal(element, key, runtime);
      if (refusal) yield refusal;
    }
  }

  for (const element of sectionsOfThisFolder(root)) yield* visit(element, '');
}

/** Any one of these makes every use of the application's config throw, even a read of an appSetting. */
export function refusalsOf(root: XmlElement, runtime: Runtime): Refusal[] {
  if (!isApplicationRoot(root))
    return [{ kind: 'not-configuration', element: root, cause: 'The root element is not <configuration>' }];
  return [...rootRefusals(root), ...declarationRefusals(root), ...sectionRefusals(root, runtime)];
}
