import { encloses, type Range } from '../xml/range';
import { indentBefore, lineEndAt } from '../xml/style';
import { descendants, type XmlComment, type XmlDocument } from '../xml/tree';
import { RULES, type Code } from './codes';
import type { Diagnostic } from './diagnostic';
import type { Fix } from './framework/fix';

const DIRECTIVE = /^\s*log4net-studio-ignore(-file)?\s([^]*)/;

const EVERYWHERE: Range = { start: 0, end: Infinity };

/**
 * Gives a test for whether a comment silences a diagnostic. `<!-- log4net-studio-ignore CODE… -->` covers the next
 * element, and `<!-- log4net-studio-ignore-file CODE… -->` covers the whole file.
 */
export function silencerOf({
  root,
  comments,
}: XmlDocument): (diagnostic: Pick<Diagnostic, 'code' | 'range'>) => boolean {
  const silences: { codes: string[]; range: Range }[] = [];
  function readComment({ value }: XmlComment, next: Range | undefined): void {
    const [, wholeFile, codes] = DIRECTIVE.exec(value) ?? [];
    const range = wholeFile ? EVERYWHERE : next;
    if (codes && range) silences.push({ codes: codes.split(/[\s,:;]+/), range });
  }
  for (const comment of comments) readComment(comment, comment.range.start < root.range.start ? root.range : undefined);
  for (const { children } of descendants(root)) {
    let next: Range | undefined;
    for (const child of children.toReversed()) {
      if (child.kind === 'element') next = child.range;
      else if (child.kind === 'comment') readComment(child, next);
    }
  }
  return ({ code, range }) =>
    silences.some((silence) => silence.codes.includes(code) && encloses(silence.range, range));
}

/** Whether to offer `silencing` for a code. */
export function canSilence(code: Code): boolean {
  return !RULES[code].makesFileUnreadable;
}

/** Puts the comment that silences a diagnostic above its element. */
export function silencing(text: string, { root }: XmlDocument, { code, range }: Diagnostic): Fix {
  return {
    title: `Ignore ${code} here`,
    edits() {
      const element = descendants(root).findLast((one) => encloses(one.range, range));
      const { start } = (element ?? root).range;
      const indent = indentBefore(text, start);
      const gap = indent === undefined ? '' : lineEndAt(text, start) + indent;
      return [{ start, end: start, text: `<!-- log4net-studio-ignore${element ? '' : '-file'} ${code} -->${gap}` }];
    },
  };
}
