// Microsoft's engine reads attribute values without turning line ends and tabs into spaces. It then writes each line
// end as a reference, and each tab as it is. So a value that is spread over lines changes in any transformed file.
import { parseXml, type XmlParseResult } from '../../xml/parse';
import { descendants, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { decodeAttribute } from '../../xml/values';
import type { TextOrigin } from './model';
import { sourceOf, type TracedEdit } from './origins';

const REFERENCES: Readonly<Record<string, string>> = { '\r': '&#xD;', '\n': '&#xA;', '\t': '&#x9;' };

const attributesIn = (root: XmlElement): XmlAttribute[] => descendants(root).flatMap(({ attributes }) => attributes);

/** Parses a text, and gives its attributes the values that the engine sees. */
export function parseAsEngine(text: string): XmlParseResult {
  const parsed = parseXml(text);
  for (const attribute of parsed.ok ? attributesIn(parsed.document.root) : []) {
    const source = text.slice(attribute.valueRange.start, attribute.valueRange.end);
    if (/[\r\n\t]/.test(source))
      attribute.value = decodeAttribute(source.replace(/[\r\n\t]/g, (space) => REFERENCES[space] ?? space));
  }
  return parsed;
}

/** Spells line ends and tabs in attribute values as the engine saves them. */
export function savingEdits(text: string, root: XmlElement, origins: readonly TextOrigin[]): TracedEdit[] {
  return attributesIn(root).flatMap(({ valueRange }) =>
    Array.from(text.slice(valueRange.start, valueRange.end).matchAll(/[\r\n]|&#x?0*9;/g), ({ 0: found, index }) => {
      const range = { start: valueRange.start + index, end: valueRange.start + index + found.length };
      return {
        ...range,
        pieces: [{ text: REFERENCES[found] ?? '\t', source: sourceOf(origins, range), isCopy: false }],
      };
    }),
  );
}
