import { parseXml, type XmlError } from '../xml/parse';
import { applyEdits, type TextEdit } from '../xml/range';
import { indentBefore } from '../xml/style';
import type { Diagnostic, Fix } from './diagnostic';

type Candidate = [title: string, edit: TextEdit];

/** Closing one of these at its start tag would strand what it holds. */
const CONTAINERS = ['log4net', 'root', 'logger', 'category', 'appender'];

const FIRST_LINES = ['<log4net>', '  <root>', '    <level value="DEBUG" />', '  </root>', '</log4net>'];

const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

/** The end of a start tag's attributes. */
function endOfAttributes(text: string, tagStart: number): number {
  const attributes = /<[^\s<>/]+(?:\s+[^\s<>/=]+\s*=\s*(?:"[^"]*"|'[^']*'))*/y;
  attributes.lastIndex = tagStart;
  return attributes.test(text) ? attributes.lastIndex : tagStart;
}

/** Ends an element above the next line that is not indented further. */
function endByIndent(text: string, tagStart: number, endTag: string): TextEdit | undefined {
  const indent = indentBefore(text, tagStart);
  const next = indent !== undefined && new RegExp(`(\\r?\\n)[ \\t]{0,${indent.length}}<`).exec(text.slice(tagStart));
  return next ? insertion(tagStart + next.index, `${next[1]}${indent}${endTag}`) : undefined;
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
  const places = cause === 'mismatched-tag' ? [range.start - 2] : [text.lastIndexOf('</'), text.trimEnd().length];
  const ending = [
    endByIndent(text, tagStart, endTag),
    ...places.filter((at) => at >= 0).map((at) => insertion(at, endTag)),
  ].find((edit) => edit && parseXml(applyEdits(text, [edit])).ok);
  return [
    ...(cause === 'mismatched-tag'
      ? [[`Change it to ${endTag}`, { ...range, text: element }] satisfies Candidate]
      : []),
    ...(CONTAINERS.includes(element)
      ? []
      : [[`Close <${element}> with />`, insertion(bracket, '/')] satisfies Candidate]),
    ...(ending ? [[`Add ${endTag}`, ending] satisfies Candidate] : []),
  ];
}

/** Edits that may mend the text. Only those that do are offered. */
function guesses(text: string, error: XmlError): Candidate[] {
  const { cause, range } = error;
  if (cause === 'unclosed-tag' || cause === 'mismatched-tag') return closings(text, error);
  if (range.start === text.length) {
    const lines = [...(/[^\n]$/.test(text) ? [''] : []), ...FIRST_LINES, ''];
    return [['Start a config', insertion(range.start, lines.join(text.includes('\r\n') ? '\r\n' : '\n'))]];
  }
  return /["']/.test(text.charAt(range.start - 1)) ? [['Add the space', insertion(range.start, ' ')]] : [];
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
    default:
      return guesses(text, error)
        .filter(([, edit]) => parseXml(applyEdits(text, [edit])).ok)
        .map(([title, edit]) => ({ title, edits: () => [edit] }));
  }
}

/** A `<` with no text around it is a tag that someone has begun. */
function isBegunTag(text: string, { cause, range }: XmlError): boolean {
  const standsAlone = /(^|>)$/.test(text.slice(0, range.start).trimEnd()) && /^>?\s*(<|$)/.test(text.slice(range.end));
  return cause === 'bare-less-than' && standsAlone;
}

export function malformed(text: string, error: XmlError): Diagnostic {
  const begun = isBegunTag(text, error);
  const cause = begun ? 'This < has no name after it. Finish the tag, or remove it.' : error.message;
  return {
    code: 'malformed-xml',
    severity: 'error',
    message: `The XML is not well formed, so log4net configures nothing. ${cause}`,
    range: error.range,
    fixes: begun ? [] : fixesFor(text, error),
  };
}
