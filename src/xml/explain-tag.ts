import type { NameCause, SaxesCause } from './saxes-cause';
import type { Failure } from './saxes-failure';
import { xmlError, type XmlError } from './xml-error';

/** Names a character at the start of a sentence, by its code point if it cannot be seen. */
export function describeCharacter(character: string): string {
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[ \t\r\n]/.test(character)) return 'White space';
  return /[\p{C}\p{Z}]/u.test(character) ? `The invisible character ${code}` : `The character ${character}`;
}

/** Explains a failure inside the start tag or end tag that begins at `start`. */
export function explainTag(failure: Failure, start: number): XmlError {
  const { text, cause, position } = failure;
  const source = text.slice(start, position);
  const [opener = '', name = ''] = /^<\/?([\p{L}_:][^\s<>/="']*)?/u.exec(source) ?? [];
  const last = position - 1;
  if (opener === '<') {
    return text[start + 1] === '!'
      ? xmlError('other', start, 2, 'After <! must come -- for a comment, or [CDATA[.')
      : xmlError('bare-less-than', start, 1, 'This < starts no tag. In text, write &lt;.');
  }
  if (cause.kind === 'second-root') {
    return xmlError('other', start + 1, name.length, `<${name}> is a second root element. XML allows only one.`);
  }
  if (cause.kind === 'end-tag-without-start') {
    return xmlError('mismatched-tag', start + 2, name.length, `</${name}> closes no open element.`);
  }
  if ('name' in cause) return explainName(source, start, cause);
  if (cause.kind === 'text-ends-early' || text[last] === '<') return explainUnfinishedTag(failure, start, opener);
  const problem = TAG_PROBLEMS[cause.kind];
  if (problem) return xmlError('other', last, 1, problem);
  if (cause.kind === 'misplaced-character' || cause.kind === 'forbidden-character') {
    return xmlError(
      'other',
      last,
      1,
      `${describeCharacter(text.charAt(last))} cannot stand here in the tag ${opener}>.`,
    );
  }
  return xmlError(
    'other',
    start + 1,
    name.length,
    `${opener}> misuses a colon or a namespace: ${failure.saxesMessage}`,
  );
}

const TAG_PROBLEMS: Partial<Record<SaxesCause['kind'], string>> = {
  'attribute-without-value': 'An attribute needs a value, as in name="value".',
  'unquoted-value': 'An attribute\'s value must stand in straight quotes, as in name="value".',
  'no-space-after-value': 'A space must follow the closing quote of a value. For a quote inside a value, write &quot;.',
  'slash-inside-tag': 'In a tag, > must come right after /.',
};

function explainName(tag: string, tagStart: number, { kind, name }: NameCause): XmlError {
  const isDuplicate = kind === 'duplicate-attribute';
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
function explainUnfinishedTag({ text, cause, position }: Failure, start: number, opener: string): XmlError {
  const source = text.slice(start, position);
  const openValue = [...source.matchAll(/"[^"]*"|'[^']*'|(["'])[^]*/g)].at(-1);
  if (!openValue?.[1]) {
    const error = xmlError('unclosed-tag', start, opener.length, `The tag ${opener} lacks its closing >.`);
    return { ...error, element: opener.replace(/^<\/?/, '') };
  }
  // A value that has run past the end of its tag has lost its quote; any other holds a real "<".
  if (cause.kind === 'text-ends-early' || /(\/>|>[^\S\n]*\n)\s*<$/.test(openValue[0])) {
    return xmlError('other', start + openValue.index, 1, `This value lacks its closing ${openValue[1]}.`);
  }
  return xmlError('bare-less-than', position - 1, 1, 'A value cannot hold a bare <. Write &lt;.');
}
