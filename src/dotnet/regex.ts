import type { Platform } from './platform';
import { parseRegex } from './regex/parse';
import { translate } from './regex/translate';
import { InvalidRegex, UnsupportedRegex } from './regex/tree';

/** Offsets are into the pattern. */
export type CompiledRegex =
  | { kind: 'ok'; test(text: string): boolean }
  | { kind: 'invalid'; message: string; offset: number }
  | { kind: 'unsupported'; construct: string; offset: number };

function instantiate(source: string): RegExp {
  try {
    const regex = new RegExp(source);
    // Engines compile on first use, once for narrow and once for wide text, and only then find a pattern too large.
    for (const text of ['', '\u0100']) regex.test(text);
    return regex;
  } catch {
    throw new UnsupportedRegex('a pattern of this size', 0);
  }
}

/** `new Regex(pattern)` with no options, and its IsMatch. Never throws. */
export function compileRegex(pattern: string, platform: Platform): CompiledRegex {
  try {
    const regex = instantiate(translate(parseRegex(pattern, platform)));
    return { kind: 'ok', test: (text) => regex.test(text) };
  } catch (error) {
    if (error instanceof InvalidRegex) return { kind: 'invalid', message: error.message, offset: error.offset };
    if (error instanceof UnsupportedRegex)
      return { kind: 'unsupported', construct: error.message, offset: error.offset };
    throw error;
  }
}
