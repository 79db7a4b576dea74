import type { ConverterInfo } from '../../../../catalog/schema';
import type { PatternPiece, PatternToken } from '../../../../views/forms/form-model';

/**
 * Typing runs ahead of the worker, so this keeps the pieces that still match the start of the text and adds the rest as
 * one.
 */
export function piecesFor(text: string, pieces: PatternPiece[]): PatternPiece[] {
  const kept: PatternPiece[] = [];
  let end = 0;
  for (const piece of pieces) {
    if (!text.startsWith(piece.text, end)) break;
    kept.push(piece);
    end += piece.text.length;
  }
  return [...kept, { text: text.slice(end) }];
}

/** Finds the converter that the caret is in, or else the one that it touches. */
export function tokenAt(pieces: PatternPiece[], caret: number): PatternToken | undefined {
  return pieces.findLast(({ token }) => token && token.start <= caret && caret <= token.end)?.token;
}

export function withToken(pattern: string, token: PatternToken): string {
  const { start, end, name, leftAlign, minWidth, maxWidth, option } = token;
  const widths = `${leftAlign ? '-' : ''}${minWidth ?? ''}${maxWidth === undefined ? '' : `.${maxWidth}`}`;
  // Without its braces, the name could run on into the text after it.
  const needsBraces = option !== undefined || (pattern[end - 1] === '}' && /^[a-z{]/i.test(pattern.slice(end)));
  return `${pattern.slice(0, start)}%${widths}${name}${needsBraces ? `{${option ?? ''}}` : ''}${pattern.slice(end)}`;
}

export interface Completion {
  label: string;
  help: string;
  /** Accepting the completion gives this whole pattern, with the caret at `caret`. */
  text: string;
  caret: number;
}

/** Offers converters after a `%`, and options after a `{`. */
export function completionsAt(text: string, caret: number, converters: readonly ConverterInfo[]): Completion[] {
  const before = text.slice(0, caret).replaceAll('%%', '  ');
  const [match, name = '', option] = /%-?\d*\.?\d*([a-z][a-z-]*)?(?:\{([^{}%]*))?$/i.exec(before) ?? [];
  if (match === undefined) return [];
  const put = (typed: string, word: string, rest: string): Pick<Completion, 'text' | 'caret'> => {
    const head = text.slice(0, caret - typed.length) + word;
    return { text: head + rest, caret: head.length };
  };
  const isNamed = ({ names }: ConverterInfo): boolean => names.includes(name);
  const after = text.slice(caret);
  if (option !== undefined) {
    const { help = '', examples = [] } = converters.find(isNamed)?.option ?? {};
    return examples
      .filter((example) => example.startsWith(option))
      .map((label) => ({ label, help, ...put(option, `${label}}`, after.replace(/^[^{}%]*\}/, '')) }));
  }
  const rest = name === '' ? after : after.replace(/^[a-z]+/i, '');
  return converters
    .filter((info) => isNamed(info) || info.names[0].toLowerCase().startsWith(name.toLowerCase()))
    .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)))
    .map(({ names: [usual], help }) => ({ label: `%${usual}`, help, ...put(name, usual, rest) }));
}
