import { encloses, type Range } from '../xml/range';
import { indentBefore, lineEndAt } from '../xml/style';
import { descendants, type XmlComment, type XmlDocument } from '../xml/tree';
import type { Diagnostic, Fix } from './diagnostic';

const DIRECTIVE = /^\s*log4net-studio-ignore(-file)?\s([^]*)/;
const EVERYWHERE: Range = { start: 0, end: Infinity };

/** `<!-- log4net-studio-ignore CODE… -->` covers the next element, and `…-ignore-file` the whole file. */
export function silencerOf({ root, comments }: XmlDocument): (diagnostic: Diagnostic) => boolean {
  const silences: { codes: string[]; range: Range }[] = [];
  function note({ value }: XmlComment, next: Range | undefined): void {
    const [, wholeFile, codes] = DIRECTIVE.exec(value) ?? [];
    const range = wholeFile ? EVERYWHERE : next;
    if (codes && range) silences.push({ codes: codes.split(/[\s,:;]+/), range });
  }
  for (const comment of comments) note(comment, comment.range.start < root.range.start ? root.range : undefined);
  for (const { children } of descendants(root)) {
    let next: Range | undefined;
    for (const child of children.toReversed()) {
      if (child.kind === 'element') next = child.range;
      else if (child.kind === 'comment') note(child, next);
    }
  }
  return ({ code, range }) =>
    silences.some((silence) => silence.codes.includes(code) && encloses(silence.range, range));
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
