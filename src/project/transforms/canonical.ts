import type { XmlElement } from '../../xml/tree';
import { isDeclaration, localNameOf, namespaceOf } from './namespaces';

/** A text that two elements share if they are the same XML, apart from comments, layout, prefixes and the order of attributes. */
export function canonical(element: XmlElement): string {
  const attributes = element.attributes
    .filter((one) => !isDeclaration(one))
    .map((one) => ` {${namespaceOf(element, one)}}${localNameOf(one)}=${JSON.stringify(one.value)}`);
  let content = '';
  for (const child of element.children) {
    if (child.kind === 'element') content += canonical(child);
    else if (child.kind !== 'comment') content += JSON.stringify(child.value).slice(1, -1).replaceAll('<', '\\<');
  }
  return `<{${namespaceOf(element)}}${element.localName}${attributes.sort().join('')}>${content}</>`;
}
