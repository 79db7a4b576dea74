import { parseXml, type XmlError } from '../../xml/parse';
import { applyEdits, type TextEdit } from '../../xml/range';
import type { Diagnostic, Fix } from './diagnostic';

type Candidate = [title: string, edit: TextEdit];

const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

/** The end of a start tag's attributes. */
function endOfAttributes(text: string, tagStart: number): number {
  const attributes = /<[^\s<>/]+(?:\s+[^\s<>/=]+\s*=\s*(?:"[^"]*"|'[^']*'))*/y;
  attributes.lastIndex = tagStart;
  return attributes.test(text) ? attributes.lastIndex : tagStart;
}

function closings(text: string, { range, cause, element = '' }: XmlError): Candidate[] {
  const tagStart =
    cause === 'unclosed-tag' ? text.lastIndexOf('<', range.start) : text.lastIndexOf(`<${element}`, range.start);
  const end = endOfAttributes(text, tagStart);
  const bracket = /^\s*\/?>/.test(text.slice(end, end + 200)) ? text.indexOf('>', end) : undefined;
  if (bracket === undefined) {
    const slash = /^\s*\//.exec(text.slice(end, end + 200))?.[0].length;
    return slash
      ? [['Close the tag with >', insertion(end + slash, '>')]]
      : [
          ['Close the tag with />', insertion(end, ' />')],
          ['Close the tag with >', insertion(end, '>')],
        ];
  }
  const endTag = `</${element}>`;
  const nextEndTag = cause === 'mismatched-tag' ? range.start - 2 : text.trimEnd().length;
  return [
    ...(cause === 'mismatched-tag'
      ? [[`Change it to ${endTag}`, { ...range, text: element }] satisfies Candidate]
      : []),
    [`Close <${element}> with />`, insertion(bracket, '/')],
    [`Add ${endTag}`, insertion(nextEndTag, endTag)],
  ];
}

function fixesFor(text: string, error: XmlError): Fix[] {
  const replace = (title: string, replacement: string): Fix[] => [
    { title, safe: true, edits: () => [{ ...error.range, text: replacement }] },
  ];
  switch (error.cause) {
    case 'bare-ampersand':
      return replace('Write &amp;', '&amp;');
    case 'bare-less-than':
      return replace('Write &lt;', '&lt;').map((fix) => ({ ...fix, safe: parseXml(applyEdits(text, fix.edits())).ok }));
    case 'second-bom':
      return replace('Drop the second byte-order mark', '');
    case 'text-before-declaration':
      return text.slice(0, error.range.end).trim() === '' ? replace('Remove the space before the declaration', '') : [];
    case 'unclosed-tag':
    case 'mismatched-tag':
      return closings(text, error)
        .filter(([, edit]) => parseXml(applyEdits(text, [edit])).ok)
        .map(([title, edit]) => ({ title, edits: () => [edit] }));
    default:
      return [];
  }
}

export function malformed(text: string, error: XmlError): Diagnostic {
  const message = `The XML is not well formed, so log4net configures nothing. ${error.message}`;
  return { code: 'malformed-xml', severity: 'error', message, range: error.range, fixes: fixesFor(text, error) };
}
