import { isApplicationRoot, sectionListOf } from '../config/application-sections';
import { attributeText } from '../config/elements';
import { insertElement, type Markup } from '../xml/splice-insert';
import { removeAttribute, setAttribute } from '../xml/splice-values';
import { attributeOf, childElements, type XmlElement } from '../xml/tree';
import { Refusal, type Draft } from './draft';
import type { IntentOf } from './intent';
import { sectionOf } from './locate';
import { isSnippetRoot } from './snippet-parts';

export const SECTION_HANDLER = 'log4net.Config.Log4NetConfigurationSectionHandler, log4net';

export function markup(name: string, attributes: Record<string, string> = {}, children: Markup[] = []): Markup {
  return { name, attributes: Object.entries(attributes), children };
}

function append(draft: Draft, parent: XmlElement, child: Markup): void {
  draft.apply(insertElement(draft, parent, childElements(parent).at(-1), child));
}

/**
 * Declares the section in `<configSections>`. .NET refuses an application's config with an undeclared section, and
 * wants that list to be the first element.
 */
export function declareSection(draft: Draft): void {
  const { root } = draft.configuration.document;
  const entry = markup('section', { name: 'log4net', type: SECTION_HANDLER });
  const list = sectionListOf(root);
  if (!list) draft.apply(insertElement(draft, root, undefined, markup('configSections', {}, [entry])));
  else if (!childElements(list).some((child) => attributeText(child, 'name') === 'log4net')) append(draft, list, entry);
}

/** Says why a document must not be given a section. Only an application's config may be. */
export function reasonAgainstSection(root: XmlElement): string | undefined {
  if (isSnippetRoot(root))
    return `This file holds a lone <${root.name}>, and no config yet. Choose "Wrap it in a config" under Problems first.`;
  if (!isApplicationRoot(root))
    return `This file is not a log4net config or an application's config: its root element is <${root.name}>. No <log4net> is added to it.`;
  // Logback and Log4j 2 call their root element <configuration> too.
  const stray = childElements(root).find(({ name }) => /^(appenders?|loggers?|root)$/i.test(name));
  return (
    stray &&
    `This file has <${stray.name}> outside <log4net>, as another library's config does. No <log4net> is added to it.`
  );
}

/** Returns the section, and adds one to an application's config that has none. */
export function ensureSection(draft: Draft): XmlElement {
  if (!draft.configuration.section) {
    const reason = reasonAgainstSection(draft.configuration.document.root);
    if (reason) throw new Refusal(reason);
    declareSection(draft);
    append(draft, draft.configuration.document.root, markup('log4net'));
  }
  const section = sectionOf(draft);
  const source = attributeText(section, 'configSource');
  if (source && section.parent && childElements(section).length === 0)
    throw new Refusal(`This section is kept in ${source}, and .NET allows nothing beside that. Open that file.`);
  return section;
}

/**
 * Adds a child to the section. `groups` are lists of element names in order of preference: the child goes after the
 * last element of the first group that the section has. Failing that, it goes after the leading settings.
 */
export function addToSection(draft: Draft, child: Markup | string, ...groups: (readonly string[])[]): void {
  const section = ensureSection(draft);
  const children = childElements(section);
  const after = groups.map((names) => children.findLast(({ name }) => names.includes(name))).find(Boolean);
  draft.apply(insertElement(draft, section, after ?? lastLeadingSetting(draft, children), child));
}

/** Finds the last of the settings that open the section. Custom levels there must stay above whatever uses them. */
function lastLeadingSetting({ configuration }: Draft, children: XmlElement[]): XmlElement | undefined {
  const end = children.findIndex((child) => !configuration.settings.some(({ element }) => element === child));
  return end < 0 ? children.at(-1) : children[end - 1];
}

export function setRepositoryAttribute(draft: Draft, { name, value }: IntentOf<'setRepositoryAttribute'>): void {
  if (value === null) {
    const { section } = draft.configuration;
    if (section) draft.apply(removeAttribute(draft, section, name));
  } else {
    const section = ensureSection(draft);
    draft.apply(setAttribute(draft, section, name, value));
    draft.checkValueAt(attributeOf(sectionOf(draft), name)?.valueRange);
  }
  // configDebug, the old name of debug, would override the value that was just set.
  if (name === 'debug' && draft.configuration.section)
    draft.apply(removeAttribute(draft, sectionOf(draft), 'configDebug'));
}
