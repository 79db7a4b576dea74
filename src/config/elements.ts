import type { Range } from '../xml/range';
import { attributeOf, type XmlElement, type XmlText } from '../xml/tree';
import type { Setting } from './model';
import { isParamTag } from './tags';

/** An attribute's value. A missing attribute reads as empty, as it does for log4net. */
export function attributeText(element: XmlElement, name: string): string {
  return attributeOf(element, name)?.value ?? '';
}

/** The attribute's value, or the element's name when the attribute is missing. */
export function attributeRange(element: XmlElement, name: string): Range {
  return attributeOf(element, name)?.valueRange ?? element.nameRange;
}

/** A setting's text is its `value` attribute, or else all the text inside the element. */
function plainValue(element: XmlElement): Pick<Setting, 'text' | 'textRange'> {
  const attribute = attributeOf(element, 'value');
  if (attribute) return { text: attribute.value, textRange: attribute.valueRange };
  const texts = element.children.filter((child): child is XmlText => child.kind === 'text' || child.kind === 'cdata');
  const first = texts[0];
  const last = texts.at(-1);
  if (!first || !last) return {};
  return {
    text: texts.map(({ value }) => value).join(''),
    textRange: { start: first.range.start, end: last.range.end },
  };
}

/** What a `<param>` or compact element says, before any meaning is given to it. */
export function settingAsWritten(element: XmlElement): Setting {
  const attribute = isParamTag(element) ? attributeOf(element, 'name') : undefined;
  const named = attribute?.value
    ? { name: attribute.value, nameRange: attribute.valueRange }
    : { name: element.localName, nameRange: element.nameRange };
  return { element, ...named, ...plainValue(element), lookups: [] };
}
