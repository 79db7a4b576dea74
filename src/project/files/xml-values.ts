import type { XmlElement } from '../../xml/tree';
import { sameName } from './paths';

/** An attribute's value, or an empty text. Its name may have any letter case. */
export const attributeIn = (element: XmlElement, name: string): string =>
  element.attributes.find((attribute) => sameName(attribute.name, name))?.value ?? '';

/** The element's own text, without the white space around it. */
export const textIn = (element: XmlElement): string =>
  element.children
    .map((child) => (child.kind === 'text' || child.kind === 'cdata' ? child.value : ''))
    .join('')
    .trim();
