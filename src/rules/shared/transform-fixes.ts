import type { Step } from '../../project/transforms/model';
import { prefixOf, xdtAttribute } from '../../project/transforms/namespaces';
import type { Range } from '../../xml/range';
import type { XmlAttribute, XmlElement } from '../../xml/tree';
import type { Fix } from '../framework/fix';

export const rewriting = (title: string, range: Range, text: string): Fix => ({
  title,
  edits: () => [{ start: range.start, end: range.end, text }],
});

export function droppingAttribute(title: string, element: XmlElement, attribute: XmlAttribute): Fix {
  const before = element.attributes[element.attributes.indexOf(attribute) - 1]?.range ?? element.nameRange;
  return rewriting(title, { start: before.end, end: attribute.range.end }, '');
}

/** Gives `element` a locator, under the prefix that the xdt:Transform of `step` has. */
export function addingMatch(element: XmlElement, key: XmlAttribute, step: Step): Fix {
  const prefix = prefixOf(xdtAttribute(step.element, 'Transform') ?? { name: 'xdt:' });
  const locator = `${prefix}:Locator=${key.quote}Match(${key.name})${key.quote}`;
  return rewriting(`Add ${locator}`, { start: key.range.end, end: key.range.end }, ` ${locator}`);
}
