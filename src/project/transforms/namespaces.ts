import type { XmlAttribute, XmlElement } from '../../xml/tree';

export const XDT_NAMESPACE = 'http://schemas.microsoft.com/XML-Document-Transform';

export const prefixOf = ({ name }: { name: string }): string => name.slice(0, Math.max(name.indexOf(':'), 0));

export const localNameOf = ({ name }: { name: string }): string => name.slice(name.indexOf(':') + 1);

export const isDeclaration = ({ name }: XmlAttribute): boolean => name === 'xmlns' || name.startsWith('xmlns:');

export const declarationName = (prefix: string): string => (prefix ? `xmlns:${prefix}` : 'xmlns');

/** The declaration that gives a prefix its meaning at an element. The empty prefix is that of the default namespace. */
export function declarationOf(element: XmlElement | undefined, prefix: string): XmlAttribute | undefined {
  const wanted = declarationName(prefix);
  return element && (element.attributes.find(({ name }) => name === wanted) ?? declarationOf(element.parent, prefix));
}

/** The namespace of a prefix at an element, or the empty text if it has none. */
export function namespaceAt(element: XmlElement | undefined, prefix: string): string {
  return prefix === 'xml' ? 'http://www.w3.org/XML/1998/namespace' : (declarationOf(element, prefix)?.value ?? '');
}

/** The namespace of an element, or of one of its attributes. An attribute without a prefix has none. */
export function namespaceOf(element: XmlElement, attribute?: XmlAttribute): string {
  const prefix = prefixOf(attribute ?? element);
  return attribute && !prefix ? '' : namespaceAt(element, prefix);
}

/** An attribute such as xdt:Transform, under whatever prefix the file has given the namespace. */
export function xdtAttribute(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((one) => localNameOf(one) === name && namespaceOf(element, one) === XDT_NAMESPACE);
}

/** The attributes that a transform can carry into the result. */
export function contentAttributes(element: XmlElement): XmlAttribute[] {
  return element.attributes.filter((one) => !isDeclaration(one) && namespaceOf(element, one) !== XDT_NAMESPACE);
}
