import type { Syntax } from '../syntax';
import { combine, text, UNKNOWN, type Value } from './values';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0', a: '\x07', b: '\b', f: '\f', v: '\v' };

function unescape(body: string, isVerbatim: boolean): string {
  if (isVerbatim) return body.replaceAll('""', '"');
  return body.replace(
    /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{1,4})|(.))/g,
    (_, unit?: string, short?: string, char = '') => {
      const digits = unit ?? short;
      return digits ? String.fromCharCode(parseInt(digits, 16)) : (ESCAPES[String(char)] ?? String(char));
    },
  );
}

/** The value of a literal, or nothing for another kind of node. */
export function literalOf({ type, text: source }: Syntax): Value | undefined {
  switch (type) {
    case 'string_literal':
    case 'character_literal':
      return text(unescape(source.slice(1, -1), false));
    case 'verbatim_string_literal':
      return text(unescape(source.slice(2, -1), true));
    case 'raw_string_literal': {
      const body = source.replace(/^"+|"+$/g, '');
      return text(body.includes('\n') ? body.trim() : body);
    }
    case 'boolean_literal':
      return { kind: 'boolean', isTrue: source === 'true' };
    case 'null_literal':
      return { kind: 'null' };
    default:
      return undefined;
  }
}

/** The values of `$"…"`. A hole with an alignment or a format is not followed. */
export function interpolate(node: Syntax, valuesOf: (node: Syntax) => Value[]): Value[] {
  const [opening = '', prefix = ''] = /^([$@]+)"/.exec(node.text) ?? [];
  const isVerbatim = prefix.includes('@');
  if (!isVerbatim && node.text.startsWith('""', opening.length)) return [UNKNOWN];
  const between = (start: number, end: number): Value[] => [
    text(unescape(node.text.slice(start, end), isVerbatim).replace(/([{}])\1/g, '$1')),
  ];
  const parts: Value[][] = [];
  let done = opening.length;
  for (const hole of node.children.filter(({ type }) => type === 'interpolation')) {
    const [expression, format] = hole.children.filter(({ type }) => type !== 'interpolation_brace');
    const start = hole.start - node.start;
    parts.push(between(done, start), expression && !format ? valuesOf(expression) : [UNKNOWN]);
    done = start + hole.text.length;
  }
  return combine([...parts, between(done, -1)], (texts) => texts.join(''));
}
