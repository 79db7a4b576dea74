import type { Range } from '../xml/range';
import { decodeText } from '../xml/values';
import { attributeOf, slice, touches, type ScannedElement } from './scan';
import type { ScannedConfig } from './source';

/** An attribute's value, or an element's text, which counts as its `value`. */
export interface ValueSpot {
  kind: 'value';
  element: ScannedElement;
  attribute: string;
  range: Range;
  value: string;
}

/** What the cursor is in. */
export type Spot =
  | ValueSpot
  | { kind: 'name' | 'attribute'; element: ScannedElement; range: Range }
  /** `element` is the innermost element that is open at the cursor. */
  | { kind: 'endTag' | 'content'; element: ScannedElement | undefined; range: Range };

function textsOf({ text, meaningOf }: ScannedConfig, element: ScannedElement): ValueSpot[] {
  const { info } = meaningOf(element);
  if (!info || info.value.kind === 'object' || element.children.length > 0 || attributeOf(element, 'value')) return [];
  return element.texts.map((range) => {
    return { kind: 'value', element, attribute: 'value', range, value: decodeText(slice(text, range)) };
  });
}

export function valuesOf(source: ScannedConfig, element: ScannedElement): ValueSpot[] {
  const attributes = element.attributes.flatMap(({ name, valueRange, value }): ValueSpot[] =>
    valueRange ? [{ kind: 'value', element, attribute: name, range: valueRange, value }] : [],
  );
  return [...attributes, ...textsOf(source, element)];
}

function spotInTag({ text }: ScannedConfig, element: ScannedElement, offset: number): Spot | undefined {
  if (touches(element.nameRange, offset)) return { kind: 'name', element, range: element.nameRange };
  const named = element.attributes.find(({ nameRange }) => touches(nameRange, offset));
  if (named) return { kind: 'attribute', element, range: named.nameRange };
  const canStartAttribute =
    /\s/.test(text.charAt(offset - 1)) && !text.slice(element.start, offset).trimEnd().endsWith('=');
  return canStartAttribute ? { kind: 'attribute', element, range: { start: offset, end: offset } } : undefined;
}

function wordAt(text: string, offset: number): Range {
  let start = offset;
  let end = offset;
  while (/[\w-]/.test(text.charAt(start - 1))) start--;
  while (/[\w-]/.test(text.charAt(end))) end++;
  return { start, end };
}

/** Says what the cursor is in. Returns undefined in a comment, and between the parts of an attribute. */
export function spotAt(source: ScannedConfig, offset: number): Spot | undefined {
  const { elements, endTags, opaque, text } = source;
  const inStartTag = elements.findLast(({ start, attributesEnd }) => start < offset && offset <= attributesEnd);
  const element = inStartTag ?? elements.findLast(({ texts }) => texts.some((range) => touches(range, offset)));
  const value = element && valuesOf(source, element).find(({ range }) => touches(range, offset));
  if (value) return value;
  if (inStartTag) return spotInTag(source, inStartTag, offset);
  if (opaque.some(({ start, end }) => start < offset && offset < end)) return undefined;
  const endTag = endTags.find(({ nameRange }) => touches(nameRange, offset));
  if (endTag) return { kind: 'endTag', element: endTag.open, range: endTag.nameRange };
  return element || elements.length === 0 ? { kind: 'content', element, range: wordAt(text, offset) } : undefined;
}
