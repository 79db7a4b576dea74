import { describeCharacter, explainTag } from './explain-tag';
import { positionsIn } from './range';
import type { Failure, OpenTag } from './saxes-failure';
import { resolveReference } from './values';
import { xmlError, type XmlError } from './xml-error';

/** Finds the characters at fault, and says in plain words what is wrong with them. */
export function explainFailure(failure: Failure): XmlError {
  const { text, cause, position, lastMarkupEnd, open, lastClosed } = failure;
  if (cause.kind === 'wrong-end-tag' && lastClosed) return explainEndTag(failure, lastClosed);
  const next = text.indexOf('<', lastMarkupEnd);
  const markupStart = next < 0 || next >= position ? position : next;
  // In a comment, a CDATA section or an instruction, & starts no reference.
  const referencesEnd = /^<[!?]/.test(text.slice(markupStart, markupStart + 2)) ? markupStart : position;
  const error =
    explainStrayText(failure, markupStart) ??
    explainReference(text, lastMarkupEnd, referencesEnd) ??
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

function explainStrayText(
  { text, cause, lastMarkupEnd, open, lastClosed }: Failure,
  end: number,
): XmlError | undefined {
  if (open.length > 0) return undefined;
  const stray = /[^ \t\r\n]{1,20}/.exec(text.slice(lastMarkupEnd, end));
  const declaration = lastClosed ? -1 : text.search(/<\?xml\s/);
  if (declaration > 0 && (stray || cause.kind === 'late-declaration')) {
    const message = 'Nothing may come before the <?xml ?> declaration, not even a space, a blank line or a comment.';
    return xmlError('text-before-declaration', 0, declaration, message);
  }
  if (!stray) return undefined;
  const message = lastClosed
    ? `There is text after </${lastClosed.name}>, where the document ends.`
    : 'There is text before the first element. An XML document starts with a tag.';
  return xmlError('other', lastMarkupEnd + stray.index, stray[0].length, message);
}

/**
 * Looks for a bad reference before the failure. saxes reads a reference up to the next ";", however far away that is,
 * so it may fail long after a bare ampersand.
 */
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

function explainCharacter({ text, cause, position }: Failure): XmlError | undefined {
  const character = text.charAt(position - 1);
  if (cause.kind !== 'forbidden-character' || character === '<') return undefined;
  return xmlError('other', position - 1, 1, `${describeCharacter(character)} is not allowed in XML.`);
}

function explainContent({ text, cause, position, open }: Failure): XmlError {
  const tag = open.at(-1);
  if (cause.kind !== 'text-ends-early')
    return xmlError('other', position - 3, 3, 'Text cannot hold ]]>. Write ]]&gt;.');
  if (tag) return unclosed(tag, `<${tag.name}> is never closed: the text ends before </${tag.name}>.`);
  return xmlError('other', text.length, 0, 'There is no element. A configuration needs at least <log4net>.');
}

const DELIMITED_MARKUP = [
  ['<!--', '-->', 'comment'],
  ['<![CDATA[', ']]>', 'CDATA section'],
  ['<!DOCTYPE', '>', 'DOCTYPE'],
  ['<?', '?>', 'declaration or instruction'],
] as const;

function explainMarkup(failure: Failure, start: number): XmlError {
  const { text, cause, position } = failure;
  const section = DELIMITED_MARKUP.find(([opener]) => text.startsWith(opener, start));
  if (!section) return explainTag(failure, start);
  const [opener, closer, name] = section;
  if (cause.kind === 'text-ends-early')
    return xmlError('other', start, opener.length, `This ${name} is never closed with ${closer}.`);
  if (opener === '<!--') {
    const message = 'A comment cannot hold "--", so it cannot hold another comment either.';
    return xmlError('other', text.indexOf('--', start + opener.length), 2, message);
  }
  if (opener !== '<?' || cause.kind === 'late-declaration') {
    return xmlError('other', start, opener.length, `A ${name} such as this cannot stand here.`);
  }
  const message =
    start === 0 && /^<\?xml/i.test(text)
      ? 'The declaration is not well formed. It should read <?xml version="1.0" encoding="utf-8"?>.'
      : 'A processing instruction needs a name, as in <?name text?>.';
  return xmlError('other', position - 1, 1, message);
}
