import { applyEdits, type TextEdit } from '../xml/range';
import { shiftElement } from '../xml/splice-layout';
import { detectStyle, lineEndAt } from '../xml/style';
import { descendants, type XmlAttribute, type XmlElement } from '../xml/tree';
import { SECTION_HANDLER } from './section';

/** The kind of file to export, by its usual name. An App.config and a Web.config get the same content. */
export type ExportForm = 'log4net.config' | 'App.config' | 'Web.config';

/** Finds the namespace declarations outside the section that it depends on, such as `xmlns:xdt`. */
function borrowedPrefixes(section: XmlElement): XmlAttribute[] {
  const names = descendants(section).flatMap((element) => [element, ...element.attributes].map(({ name }) => name));
  const wanted = new Set(names.filter((name) => name.includes(':')).map((name) => `xmlns:${name.split(':')[0]}`));
  const declarations: XmlAttribute[] = [];
  for (let element: XmlElement | undefined = section; element; element = element.parent) {
    for (const attribute of element.attributes) {
      if (!wanted.has(attribute.name)) continue;
      // The nearest declaration of a prefix hides those further out.
      wanted.delete(attribute.name);
      if (element !== section) declarations.push(attribute);
    }
  }
  return declarations;
}

function sectionText(text: string, section: XmlElement, indent: string): string {
  const { end } = section.nameRange;
  const declarations = borrowedPrefixes(section).map(({ range }) => ` ${text.slice(range.start, range.end)}`);
  const edits: TextEdit[] = [
    { start: 0, end: section.range.start, text: indent },
    { start: end, end, text: declarations.join('') },
    ...shiftElement(text, section, indent),
    { start: section.range.end, end: text.length, text: '' },
  ];
  return applyEdits(text, edits);
}

/**
 * Returns a new file that holds the section and nothing else of `text`, in the same style. It declares UTF-8, so the
 * caller must save it as UTF-8.
 */
export function exportSection(text: string, section: XmlElement, form: ExportForm): string {
  const { quote, emptyEnd, indentUnit } = detectStyle(text, section);
  const quoted = (value: string): string => quote + value + quote;
  const body =
    form === 'log4net.config'
      ? [sectionText(text, section, '')]
      : [
          '<configuration>',
          `${indentUnit}<configSections>`,
          `${indentUnit.repeat(2)}<section name=${quoted('log4net')} type=${quoted(SECTION_HANDLER)}${emptyEnd}`,
          `${indentUnit}</configSections>`,
          sectionText(text, section, indentUnit),
          '</configuration>',
        ];
  const declaration = `<?xml version=${quoted('1.0')} encoding=${quoted('utf-8')}?>`;
  return [declaration, ...body, ''].join(lineEndAt(text, section.range.start));
}
