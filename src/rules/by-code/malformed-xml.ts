import { parseXml, type XmlError } from '../../xml/parse';
import { applyEdits, type TextEdit } from '../../xml/range';
import { indentBefore } from '../../xml/style';
import { patternConfig } from '../framework/example-configs';
import { safe, type Fix } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { describeOtherLibrary, otherLibraryOf } from '../shared/other-libraries';

/** An edit that may mend the text, with the title of its fix. */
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

/** The ways to end a start tag that lacks its `>` after the attributes that end at `end`. */
function waysToCloseTag(text: string, end: number): Candidate[] {
  const slash = /^\s*\//.exec(text.slice(end, end + 200));
  if (slash) return [['Close the tag with >', insertion(end + slash[0].length, '>')]];
  return [
    ['Close the tag with />', insertion(end, ' />')],
    ['Close the tag with >', insertion(end, '>')],
  ];
}

/** The ways to end an element that is left open, or whose end tag has another name. */
function waysToCloseElement(text: string, { range, cause, element = '' }: XmlError): Candidate[] {
  const isMismatched = cause === 'mismatched-tag';
  const tagStart = text.lastIndexOf(isMismatched ? `<${element}` : '<', range.start);
  const end = endOfAttributes(text, tagStart);
  if (!/^\s*\/?>/.test(text.slice(end, end + 200))) return waysToCloseTag(text, end);

  const endTag = `</${element}>`;
  const candidates: Candidate[] = [];
  if (isMismatched) candidates.push([`Change it to ${endTag}`, { ...range, text: element }]);
  if (!CONTAINERS.includes(element))
    candidates.push([`Close <${element}> with />`, insertion(text.indexOf('>', end), '/')]);
  const places = isMismatched ? [range.start - '</'.length] : [text.lastIndexOf('</'), text.trimEnd().length];
  const ending = [
    endByIndent(text, tagStart, endTag),
    ...places.filter((at) => at >= 0).map((at) => insertion(at, endTag)),
  ].find((edit) => edit && parseXml(applyEdits(text, [edit])).ok);
  if (ending) candidates.push([`Add ${endTag}`, ending]);
  return candidates;
}

/** Edits that may mend the text. Only those that do are offered. */
function guesses(text: string, error: XmlError): Candidate[] {
  const { cause, range } = error;
  if (cause === 'unclosed-tag' || cause === 'mismatched-tag') return waysToCloseElement(text, error);
  if (range.start === text.length) {
    const lines = [...(/[^\n]$/.test(text) ? [''] : []), ...FIRST_LINES, ''];
    return [['Start a config', insertion(range.start, lines.join(text.includes('\r\n') ? '\r\n' : '\n'))]];
  }
  return /["']/.test(text.charAt(range.start - 1)) ? [['Add the space', insertion(range.start, ' ')]] : [];
}

/** The code of ERB, T4, PHP, Jinja, Handlebars or Razor. Such a file becomes XML only when its template is run. */
const TEMPLATE_CODE = /<[%#]|<\?(?!xml)|\{[%{]|@[({]|@if\b/;

/** A reference that lacks its semicolon, or has a space in it. Escaping its `&` would print it as text. */
const BROKEN_REFERENCE = /^&\s*(#|(amp|lt|gt|quot|apos|nbsp)(?![a-z]*=))/i;

/** Outside a value, a `<` may start a mistyped tag such as `< root />`, which escaping would turn into text. */
function isLessThanInValue(text: string, { range }: XmlError): boolean {
  const tag = text.slice(text.lastIndexOf('<', range.start - 1), range.start);
  const isInValue = /^\s+[^\s=]+\s*=\s*("[^"\n]*|'[^'\n]*)$/.test(tag.slice(endOfAttributes(tag, 0)));
  return isInValue && parseXml(applyEdits(text, [{ ...range, text: '&lt;' }])).ok;
}

function fixesFor(text: string, error: XmlError): Fix[] {
  const replace = (title: string, replacement: string, isSafe = true): Fix[] => [
    safe({ title, edits: () => [{ ...error.range, text: replacement }] }, isSafe && !TEMPLATE_CODE.test(text)),
  ];
  switch (error.cause) {
    case 'bare-ampersand':
      return replace('Write &amp;', '&amp;', !BROKEN_REFERENCE.test(text.slice(error.range.start)));
    case 'bare-less-than':
      return replace('Write &lt;', '&lt;', isLessThanInValue(text, error));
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

/** There is no config to check in such a text, so `malformed` calls this in place of a `check`. */
export function describeXmlError(text: string, error: XmlError): Finding {
  const library = otherLibraryOf(text);
  if (library) return { message: describeOtherLibrary(library), range: error.range };
  const isBegun = isBegunTag(text, error);
  const cause = isBegun ? 'This < has no name after it. Finish the tag, or remove it.' : error.message;
  return {
    message: `The XML is not well formed, so log4net configures nothing. ${cause}`,
    range: error.range,
    fixes: isBegun ? [] : fixesFor(text, error),
  };
}

export const malformedXml = defineRule({
  code: 'malformed-xml',
  topic: 'document',
  severity: 'error',
  summary: 'The file is not well-formed XML, so nothing is configured.',
  explanation:
    "log4net hands the file to .NET's XML parser before it looks at any setting. When the parser refuses the " +
    'file, log4net sets up no appender, and the application logs nothing. The usual causes are a bare `&` or `<` ' +
    'in a pattern or a connection string, and a tag that is never closed. In an App.config or Web.config, the ' +
    'application itself fails too. This rule cannot be silenced.',
  examples: {
    faulty: patternConfig('%level & %message%newline'),
    sound: patternConfig('%level &amp; %message%newline'),
  },
  makesFileUnreadable: true,
});
