import { positionsIn } from './range';
import { resolveReference } from './values';
import { xmlError, type XmlError } from './xml-error';

export interface OpenTag {
  name: string;
  /** The offset of its "<". */
  start: number;
}

/** What is known when saxes gives up, which can be far past the fault. */
export interface Failure {
  text: string;
  /** saxes's message. */
  reason: string;
  /** Just after the last character read. */
  position: number;
  /** The end of the last whole piece of markup. */
  settled: number;
  open: readonly OpenTag[];
  lastClosed: OpenTag | undefined;
}

/** Finds the characters at fault, and says in plain words what is wrong with them. */
export function explainFailure(failure: Failure): XmlError {
  const { text, reason, position, settled, open, lastClosed } = failure;
  if (reason.startsWith('unexpected close tag') && lastClosed) return explainEndTag(failure, lastClosed);
  const next = text.indexOf('<', settled);
  const markupStart = next < 0 || next >= position ? position : next;
  const error =
    explainStrayText(failure, markupStart) ??
    explainReference(text, settled, /^<[!?]/.test(text.slice(markupStart, markupStart + 2)) ? markupStart : position) ??
    explainCharacter(failure) ??
    (markupStart < position ? explainMarkup(failure, markupStart) : explainContent(failure));
  const element = error.element ?? open.at(-1)?.name;
  return element === undefined ? error : { ...error, element };
}

function unclosed({ name, start }: OpenTag, message: string): XmlError {
  return { ...xmlError('unclosed-tag', start + 1, name.length, message), element: name };
}

function explainEndTag({ text, position, open }: Failure, expected: OpenTag): XmlError {
  const start = text.lastIndexOf('</', position - 1) + 2;
  const name = text.slice(start, position - 1).trimEnd();
  const positionOf = positionsIn(text);
  if (open.some((tag) => tag.name === name)) {
    const place = `</${name}> on line ${positionOf(start).line}`;
    return unclosed(expected, `<${expected.name}> is still open at ${place}. End it with /> or </${expected.name}>.`);
  }
  const hint = name.toLowerCase() === expected.name.toLowerCase() ? ' Letter case matters.' : '';
  const message = `</${name}> does not match <${expected.name}> on line ${positionOf(expected.start).line}.${hint}`;
  return { ...xmlError('mismatched-tag', start, name.length, message), element: expected.name };
}

function explainStrayText({ text, reason, settled, open, lastClosed }: Failure, end: number): XmlError | undefined {
  if (open.length > 0) return undefined;
  const stray = /[^ \t\r\n]{1,20}/.exec(text.slice(settled, end));
  const declaration = lastClosed ? -1 : text.search(/<\?xml\s/);
  if (declaration > 0 && (stray || reason.includes('start of the document'))) {
    const message = 'Nothing may come before the <?xml ?> declaration, not even a space, a blank line or a comment.';
    return xmlError('text-before-declaration', 0, declaration, message);
  }
  if (!stray) return undefined;
  const message = lastClosed
    ? `There is text after </${lastClosed.name}>, where the document ends.`
    : 'There is text before the first element. An XML document starts with a tag.';
  return xmlError('other', settled + stray.index, stray[0].length, message);
}

/** saxes reads a reference up to the next ";", however far away that is. */
function explainReference(text: string, start: number, end: number): XmlError | undefined {
  for (const { 0: reference, index } of text.slice(start, end).matchAll(/&(?:#?[\w.-]+;)?/g)) {
    if (resolveReference(reference) !== undefined) continue;
    const at = start + index;
    if (reference === '&') return xmlError('bare-ampersand', at, 1, 'A bare & is not allowed in XML. Write &amp;.');
    const message = reference.startsWith('&#')
      ? `${reference} does not stand for a character that XML allows.`
      : `${reference} is unknown: log4net reads only &amp; &lt; &gt; &quot; &apos; and numbers such as &#160;.`;
    return xmlError('other', at, reference.length, message);
  }
  return undefined;
}

function describeCharacter(character: string): string {
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[ \t\r\n]/.test(character)) return 'White space';
  return /[\p{C}\p{Z}]/u.test(character) ? `The invisible character ${code}` : `The character ${character}`;
}

function explainCharacter({ text, reason, position }: Failure): XmlError | undefined {
  const character = text.charAt(position - 1);
  if (reason !== 'disallowed character.' || character === '<') return undefined;
  return xmlError('other', position - 1, 1, `${describeCharacter(character)} is not allowed in XML.`);
}

function isAtEnd(reason: string): boolean {
  return /^(unclosed tag|unexpected end|document must)/.test(reason);
}

function explainContent({ text, reason, position, open }: Failure): XmlError {
  const tag = open.at(-1);
  if (!isAtEnd(reason)) return xmlError('other', position - 3, 3, 'Text cannot hold ]]>. Write ]]&gt;.');
  if (tag) return unclosed(tag, `<${tag.name}> is never closed: the text ends before </${tag.name}>.`);
  return xmlError('other', text.length, 0, 'There is no element. A configuration needs at least <log4net>.');
}

const SECTIONS = [
  ['<!--', '-->', 'comment'],
  ['<![CDATA[', ']]>', 'CDATA section'],
  ['<!DOCTYPE', '>', 'DOCTYPE'],
  ['<?', '?>', 'declaration or instruction'],
] as const;

function explainMarkup(failure: Failure, start: number): XmlError {
  const { text, reason, position } = failure;
  const section = SECTIONS.find(([opener]) => text.startsWith(opener, start));
  if (!section) return explainTag(failure, start);
  const [opener, closer, name] = section;
  if (isAtEnd(reason)) return xmlError('other', start, opener.length, `This ${name} is never closed with ${closer}.`);
  if (opener === '<!--') {
    const message = 'A comment cannot hold "--", so it cannot hold another comment either.';
    return xmlError('other', text.indexOf('--', start + opener.length), 2, message);
  }
  if (opener !== '<?' || reason.includes('start of the document')) {
    return xmlError('other', start, opener.length, `A ${name} such as this cannot stand here.`);
  }
  const message =
    start === 0 && /^<\?xml/i.test(text)
      ? 'The declaration is not well formed. It should read <?xml version="1.0" encoding="utf-8"?>.'
      : 'A processing instruction needs a name, as in <?name text?>.';
  return xmlError('other', position - 1, 1, message);
}

function explainTag(failure: Failure, start: number): XmlError {
  const { text, reason, position } = failure;
  const source = text.slice(start, position);
  const [opener = '', name = ''] = /^<\/?([\p{L}_:][^\s<>/="']*)?/u.exec(source) ?? [];
  const last = position - 1;
  if (opener === '<') {
    return text[start + 1] === '!'
      ? xmlError('other', start, 2, 'After <! must come -- for a comment, or [CDATA[.')
      : xmlError('bare-less-than', start, 1, 'This < starts no tag. In text, write &lt;.');
  }
  if (reason.startsWith('documents may contain only one root')) {
    return xmlError('other', start + 1, name.length, `<${name}> is a second root element. XML allows only one.`);
  }
  if (reason.startsWith('unmatched closing tag')) {
    return xmlError('mismatched-tag', start + 2, name.length, `</${name}> closes no open element.`);
  }
  const [, subject] = /^(?:duplicate attribute|unbound namespace prefix): (?:\{.*\})?"?(.*?)"?\.$/.exec(reason) ?? [];
  if (subject !== undefined) return explainName(source, start, subject, reason.startsWith('duplicate'));
  if (isAtEnd(reason) || text[last] === '<') return explainUnfinishedTag(failure, start, opener);
  const problem = TAG_PROBLEMS.find(([pattern]) => pattern.test(reason))?.[1];
  if (problem) return xmlError('other', last, 1, problem);
  return /^(disallowed|weird)/.test(reason)
    ? xmlError('other', last, 1, `${describeCharacter(text.charAt(last))} cannot stand here in the tag ${opener}>.`)
    : xmlError('other', start + 1, name.length, `${opener}> misuses a colon or a namespace: ${reason}`);
}

const TAG_PROBLEMS = [
  [/^attribute without value/, 'An attribute needs a value, as in name="value".'],
  [/^unquoted/, 'An attribute\'s value must stand in straight quotes, as in name="value".'],
  [/^no whitespace/, 'A space must follow the closing quote of a value. For a quote inside a value, write &quot;.'],
  [/^forward-slash/, 'In a tag, > must come right after /.'],
] as const;

function explainName(tag: string, tagStart: number, name: string, isDuplicate: boolean): XmlError {
  const withoutValues = tag.replace(/"[^"]*"|'[^']*'/g, (value) => ' '.repeat(value.length));
  const names = [...withoutValues.matchAll(/[^\s<>/=]+/g)];
  const found = isDuplicate
    ? names.findLast(([written]) => written === name || written.endsWith(`:${name}`))
    : names.find(([written]) => written.startsWith(`${name}:`));
  const message = isDuplicate
    ? `The attribute ${name} is given twice.`
    : `The prefix ${name} is not declared: no xmlns:${name} stands on this element or around it.`;
  return xmlError('other', tagStart + (found?.index ?? 0), found?.[0].length ?? 1, message);
}

/** The tag ran into a "<" or the end of the text. */
function explainUnfinishedTag({ text, reason, position }: Failure, start: number, opener: string): XmlError {
  const source = text.slice(start, position);
  const openValue = [...source.matchAll(/"[^"]*"|'[^']*'|(["'])[^]*/g)].at(-1);
  if (!openValue?.[1]) {
    const error = xmlError('unclosed-tag', start, opener.length, `The tag ${opener} lacks its closing >.`);
    return { ...error, element: opener.replace(/^<\/?/, '') };
  }
  // A value that has run past the end of its tag has lost its quote; any other holds a real "<".
  if (isAtEnd(reason) || /(\/>|>[^\S\n]*\n)\s*<$/.test(openValue[0])) {
    return xmlError('other', start + openValue.index, 1, `This value lacks its closing ${openValue[1]}.`);
  }
  return xmlError('bare-less-than', position - 1, 1, 'A value cannot hold a bare <. Write &lt;.');
}
