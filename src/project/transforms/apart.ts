import { attributeOf, type XmlElement } from '../../xml/tree';
import { locatorOf } from './locators';

/** A path that goes down by names and by Match alone, with the values that each level asks for. */
export type PlainPath = { name: string; keys: Map<string, string | undefined> }[];

/** Throws a TransformError where a locator is broken. */
export function plainPathOf(element: XmlElement): PlainPath | undefined {
  const above = element.parent ? plainPathOf(element.parent) : [];
  const locator = locatorOf(element);
  if (!above || (locator && locator.name !== 'Match')) return undefined;
  const keys = new Map(locator?.arguments.map((name) => [name, attributeOf(element, name)?.value]));
  const isPlain = [...keys].every(([name, value]) => !name.includes(':') && !value?.includes("'"));
  return isPlain ? [...above, { name: element.localName, keys }] : undefined;
}

/** Whether two paths part, so that neither can find an element that is, holds or lies in one that the other finds. */
export function areApart(one: PlainPath, other: PlainPath): boolean {
  return one.some(({ name, keys }, depth) => {
    const level = other[depth];
    if (!level) return false;
    return level.name !== name || [...keys].some(([key, value]) => (level.keys.get(key) ?? value) !== value);
  });
}
