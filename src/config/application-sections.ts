import { childElements, type XmlElement } from '../xml/tree';
import { attributeText } from './elements';

/** A `<section>` or a `<sectionGroup>`. Its key is its path, such as `common/logging`. */
export interface Declaration {
  key: string;
  element: XmlElement;
}

/** Whether a root element is that of an App.config or a Web.config. */
export const isApplicationRoot = (root: XmlElement): boolean => root.name === 'configuration';

/** The `<configSections>` in which an application's config declares its sections. */
export function sectionListOf(root: XmlElement): XmlElement | undefined {
  return childElements(root).find(({ name }) => name === 'configSections');
}

function declarationsBelow(parent: XmlElement, prefix: string): Declaration[] {
  return childElements(parent).flatMap((element) => {
    const key = prefix + attributeText(element, 'name');
    const nested = element.name === 'sectionGroup' ? declarationsBelow(element, `${key}/`) : [];
    return [{ key, element }, ...nested];
  });
}

/** Every element in `<configSections>` and in its groups, whether it is a valid declaration or not. */
export function declarationsIn(root: XmlElement): Declaration[] {
  const list = sectionListOf(root);
  return list ? declarationsBelow(list, '') : [];
}

/** The sections that apply to the application itself. A `<location>` for a folder below it is left out. */
export function sectionsOfThisFolder(root: XmlElement): XmlElement[] {
  return childElements(root).flatMap((child) => {
    if (child.name === 'configSections') return [];
    if (child.name !== 'location') return [child];
    return ['', '.'].includes(attributeText(child, 'path')) ? childElements(child) : [];
  });
}
