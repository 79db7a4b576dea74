import { complement, subtract, union, withOtherCases, type CharSet } from './char-set';
import { readClassEscape, readUnitEscape } from './escapes';
import type { Scanner } from './scanner';
import { checkDepth } from './tree';

const HYPHEN = '-'.charCodeAt(0);
const OPENING_BRACKET = '['.charCodeAt(0);

interface Members {
  ranges: [number, number][];
  /** The sets of \d, \p and the like. They are kept apart, since ignoring case adds nothing to them. */
  classes: CharSet[];
}

function readRangeEnd(scanner: Scanner): number {
  const start = scanner.at;
  if (!scanner.skip('\\')) return scanner.next().charCodeAt(0);
  return readClassEscape(scanner)
    ? scanner.fail('A range cannot end in a class such as \\d.', start)
    : readUnitEscape(scanner);
}

function readMember(scanner: Scanner, { ranges, classes }: Members): void {
  const start = scanner.at;
  const framework = scanner.platform.runtime === 'netfx';
  // An escaped hyphen never starts a range.
  if (scanner.skip('\\-')) {
    ranges.push([HYPHEN, HYPHEN]);
    return;
  }
  const escaped = scanner.skip('\\');
  const set = escaped && readClassEscape(scanner);
  if (set) {
    classes.push(set);
    return;
  }
  const first = escaped ? readUnitEscape(scanner) : scanner.next().charCodeAt(0);
  // .NET Framework passes over the rest of a POSIX class, which leaves its opening bracket.
  if (framework && !escaped && first === OPENING_BRACKET) scanner.take(/:\w*:\]/y);
  if (!scanner.take(/-(?=[^[\]])/y)) {
    ranges.push([first, first]);
    return;
  }
  // In .NET Framework an escaped hyphen does not end a range either; the next member does.
  while (framework && scanner.skip('\\-')) ranges.push([HYPHEN, HYPHEN]);
  if (scanner.done || scanner.peek() === ']') return;
  const last = readRangeEnd(scanner);
  if (last < first) scanner.fail(`The range ${scanner.pattern.slice(start, scanner.at)} runs backwards.`, start);
  ranges.push([first, last]);
}

/** Reads a character class, from just after its opening bracket. */
export function readClass(scanner: Scanner, depth: number): CharSet {
  const start = scanner.at - 1;
  checkDepth(depth, start);
  const negated = scanner.skip('^');
  const members: Members = { ranges: [], classes: [] };
  let removed: CharSet | undefined;
  do {
    if (scanner.done) scanner.fail('The [ is never closed with ].', start);
    if (removed) scanner.fail('A subtraction must be the last part of its class.');
    const first = members.ranges.length + members.classes.length === 0;
    if (!first && scanner.skip('-[')) removed = readClass(scanner, depth + 1);
    else readMember(scanner, members);
  } while (!scanner.skip(']'));
  const set = union(
    scanner.has('i') ? withOtherCases(union(members.ranges), scanner.platform) : members.ranges,
    members.classes.flat(),
  );
  return subtract(negated ? complement(set) : set, removed ?? []);
}
