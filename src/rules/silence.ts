import { addTo } from '../text/grouping';
import { encloses } from '../xml/range';
import { indentBefore, lineEndAt } from '../xml/style';
import { descendants, type XmlComment, type XmlDocument, type XmlElement } from '../xml/tree';
import { RULES, type Code } from './codes';
import type { Diagnostic } from './diagnostic';
import type { Fix } from './framework/fix';
import { elementsAround } from './framework/places';

const DIRECTIVE = /^\s*log4net-studio-ignore(-file)?\s([^]*)/;

/**
 * Gives a test for whether a comment silences a diagnostic. `<!-- log4net-studio-ignore CODE… -->` covers the next
 * element, and `<!-- log4net-studio-ignore-file CODE… -->` covers the whole file.
 */
export function silencerOf(document: XmlDocument): (diagnostic: Pick<Diagnostic, 'code' | 'range'>) => boolean {
  const { root, comments } = document;
  const everywhere = new Set<string>();
  const byElement = new Map<XmlElement, string[]>();
  function readComment({ value }: XmlComment, next: XmlElement | undefined): void {
    const [, wholeFile, codes] = DIRECTIVE.exec(value) ?? [];
    for (const code of codes?.split(/[\s,:;]+/) ?? []) {
      if (wholeFile) everywhere.add(code);
      else if (next) addTo(byElement, next, code);
    }
  }
  for (const comment of comments) readComment(comment, comment.range.start < root.range.start ? root : undefined);
  function readCommentsIn({ children }: XmlElement): void {
    let next: XmlElement | undefined;
    for (const child of children.toReversed()) {
      if (child.kind === 'comment') readComment(child, next);
      if (child.kind !== 'element') continue;
      next = child;
      readCommentsIn(child);
    }
  }
  readCommentsIn(root);
  return ({ code, range }) =>
    everywhere.has(code) ||
    elementsAround(document, range).some((one) => byElement.get(one)?.includes(code) && encloses(one.range, range));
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
