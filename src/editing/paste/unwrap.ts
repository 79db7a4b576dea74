import { parseXml } from '../../xml/parse';
import { resolveReference } from '../../xml/values';

/** A text on its way from the clipboard, with a sentence for each kind of change made to it. */
export interface Repaired {
  text: string;
  repairs: string[];
}

const QUOTED_LENGTH = 200;

/** Says which words around the XML were left out. */
export function describeLeftOut(pieces: readonly string[]): string[] {
  const words = pieces.join(' ').replace(/\s+/g, ' ').trim();
  const shown = words.length > QUOTED_LENGTH ? `${words.slice(0, QUOTED_LENGTH)}…` : words;
  return words === '' ? [] : [`Left out the text around the XML: "${shown}"`];
}

/** A Markdown fence with its language. It starts or ends a line, unlike three backticks inside a value. */
const FENCE = /^[^\S\r\n]*(?:`{3,}|~{3,})[^\S\r\n]*[\w#+-]*[^\S\r\n]*(?:\r?\n)?|`{3,}[\w#+-]*[^\S\r\n]*$/m;
const STARTS_AS_XML = /^[\s\u200b.…]*(<|&(amp;)*(lt|#60|#x3c);)/i;

/** Keeps the fenced blocks that hold XML. */
function withoutFences({ text, repairs }: Repaired): Repaired {
  const pieces = text.split(FENCE);
  const blocks = pieces.filter((piece) => STARTS_AS_XML.test(piece));
  if (pieces.length === 1 || blocks.length === 0) return { text, repairs };
  const rest = pieces.filter((piece) => !STARTS_AS_XML.test(piece));
  return {
    text: blocks.map((block) => block.replace(/^\r?\n/, '').trimEnd()).join('\n'),
    repairs: [...repairs, 'Removed the code fences.', ...describeLeftOut(rest)],
  };
}

const HTML_TAG = /<\/?(?:pre|code|span|div|p|br)\b[^<>]*>/gi;
const ESCAPED_TAG =
  /&(?:amp;)*(?:lt|#60|#x3c);(?:log4net|config|appender|root|logger|category|filter|layout|level|param|[\w-]+\s+value)/i;
const HTML_ENTITIES = new Map(
  Object.entries({ nbsp: '\u00a0', ldquo: '“', rdquo: '”', lsquo: '‘', rsquo: '’', hellip: '…', ndash: '–' }),
);

/** Undoes HTML escaping until tags appear. Text that has tags of its own keeps its references, which are content. */
function unescaped({ text, repairs }: Repaired): Repaired {
  let plain = text.replace(HTML_TAG, (tag) => (/^<(br|\/p|\/div)\b/i.test(tag) ? '\n' : ''));
  let rounds = 0;
  for (; !/<[a-z][\w.:-]*(\s+[\w:-]+\s*=|\s*\/>)|<\/[a-z]/i.test(plain) && ESCAPED_TAG.test(plain); rounds++) {
    const before = plain;
    plain = plain.replace(/&(#?\w+);/g, (all, name: string) => resolveReference(all) ?? HTML_ENTITIES.get(name) ?? all);
    if (plain === before) break;
  }
  if (rounds === 0) return { text, repairs };
  const times = rounds > 1 ? `, which was applied ${rounds} times` : '';
  return { text: plain, repairs: [...repairs, `Undid the HTML escaping${times}.`] };
}

/** Takes XML out of the Markdown or HTML that it was shown in. */
export function unwrap(text: string): Repaired {
  const asPasted = { text, repairs: [] };
  // In a well-formed document, a fence can only be a part of a comment or a value.
  return unescaped(parseXml(text).ok ? asPasted : withoutFences(asPasted));
}
