import type { Platform } from '../platform';
import { readClass } from './char-class';
import { complement } from './char-set';
import { literal, readEscape } from './escapes';
import { Scanner } from './scanner';
import { checkDepth, type RegexNode } from './tree';

const QUANTIFIER = /[*+?]|\{(\d+)(,(\d*))?\}/y;

/** Makes a group's node from its body, once the body has been read. */
const LINE_FEED = 10;
type Wrap = (child: RegexNode) => RegexNode;

/** Declares a capturing group. One without a name takes the next number. */
function capture(scanner: Scanner, name?: string): Wrap {
  if (name === undefined) scanner.unnamed++;
  const key = name ?? String(scanner.unnamed);
  scanner.declared.push(key);
  const group = scanner.groups?.get(key) ?? 0;
  return (child) => ({ kind: 'capture', child, group });
}

function readNamedHead(scanner: Scanner, closer: string, offset: number): Wrap {
  if (scanner.peek() === '0') scanner.fail("A group's number cannot start with 0.", offset);
  const key = scanner.groupKey();
  const balanced = scanner.skip('-') ? (scanner.groupKey() ?? '') : undefined;
  if (!(balanced ?? key) || !scanner.skip(closer))
    scanner.fail(`A group's name must be a word or a number, closed with ${closer}.`, offset);
  if (balanced === undefined) return capture(scanner, key);
  if (key) capture(scanner, key);
  scanner.groupNumber(balanced, offset);
  return () => ({ kind: 'unsupported', construct: 'a balancing group', offset });
}

function readConditionHead(scanner: Scanner, offset: number, depth: number): Wrap {
  const number = scanner.take(/(\d+)\)/y)?.[1];
  if (number) scanner.groupNumber(String(Number(number)), offset);
  else if (/\d/.test(scanner.peek()) || scanner.take(/\?(?:#|'|<[^=!])/y))
    scanner.fail('A condition must be a group that exists, or an expression that captures nothing.', offset);
  else readGroup(scanner, depth + 1, false);
  return (child) =>
    child.kind === 'choice' && child.children.length > 2
      ? scanner.fail('A conditional has at most two branches.', offset)
      : { kind: 'unsupported', construct: 'a conditional, (?(…)…|…)', offset };
}

function applyOptions(scanner: Scanner, letters: string): void {
  let on = true;
  for (const letter of letters.toLowerCase()) {
    if (letter === '+' || letter === '-') on = letter === '+';
    else scanner.options = scanner.options.replace(letter, '') + (on ? letter : '');
  }
}

/** Reads what follows a group's opening parenthesis. Gives undefined for options such as `(?i)`, which have no body. */
function readGroupHead(scanner: Scanner, depth: number, captures: boolean): Wrap | undefined {
  const offset = scanner.at - 1;
  if (!scanner.take(/\?(?!\))/y)) return captures && !scanner.has('n') ? capture(scanner) : (child) => child;
  const look = scanner.take(/(<?)([=!])/y);
  if (look) return (child) => ({ kind: 'look', child, behind: look[1] === '<', negated: look[2] === '!' });
  if (scanner.skip('>')) return (child) => ({ kind: 'atomic', child });
  if (scanner.skip('<')) return readNamedHead(scanner, '>', offset);
  if (scanner.skip("'")) return readNamedHead(scanner, "'", offset);
  if (scanner.skip('(')) return readConditionHead(scanner, offset, depth);
  const options = scanner.take(/([imnsx+-]*)([:)])/iy);
  if (!options) return scanner.fail(`No kind of group starts with (?${scanner.peek()}.`, offset);
  applyOptions(scanner, options[1] ?? '');
  return options[2] === ':' ? (child) => child : undefined;
}

function readGroup(scanner: Scanner, depth: number, captures: boolean): RegexNode | undefined {
  const start = scanner.at - 1;
  const outerOptions = scanner.options;
  checkDepth(depth, start);
  const wrap = readGroupHead(scanner, depth, captures);
  if (!wrap) return undefined;
  const body = readChoice(scanner, depth);
  if (!scanner.skip(')')) scanner.fail('The ( is never closed with ).', start);
  scanner.options = outerOptions;
  return wrap(body);
}

function readAtom(scanner: Scanner, depth: number): RegexNode | undefined {
  const start = scanner.at;
  const stray = scanner.take(QUANTIFIER)?.[0];
  if (stray) scanner.fail(`There is nothing before ${stray} that it could repeat.`, start);
  const character = scanner.next();
  switch (character) {
    case '(':
      return readGroup(scanner, depth + 1, true);
    case '[':
      return { kind: 'set', set: readClass(scanner, depth + 1) };
    case '\\':
      return readEscape(scanner);
    case '.':
      return { kind: 'set', set: complement(scanner.has('s') ? [] : [[LINE_FEED, LINE_FEED]]) };
    case '^':
      return { kind: 'anchor', anchor: scanner.has('m') ? 'lineStart' : 'start' };
    case '$':
      return { kind: 'anchor', anchor: scanner.has('m') ? 'lineEnd' : 'endOrFinalNewline' };
    default:
      return literal(character.charCodeAt(0), scanner);
  }
}

function readRepeat(scanner: Scanner, child: RegexNode): RegexNode {
  scanner.skipBlanks();
  const offset = scanner.at;
  const [text, from, comma, to] = scanner.take(QUANTIFIER) ?? [];
  if (!text) return child;
  let min = text === '+' ? 1 : 0;
  let max = text === '?' ? 1 : Infinity;
  if (from) min = scanner.integer(from, offset);
  if (from && !comma) max = min;
  if (to) max = scanner.integer(to, offset);
  if (min > max) scanner.fail(`In ${text}, the first number is greater than the second.`, offset);
  scanner.skipBlanks();
  return { kind: 'repeat', child, min, max, lazy: scanner.skip('?'), offset };
}

function readSequence(scanner: Scanner, depth: number): RegexNode {
  const children: RegexNode[] = [];
  scanner.skipBlanks();
  while (/[^|)]/.test(scanner.peek())) {
    const atom = readAtom(scanner, depth);
    if (atom) children.push(readRepeat(scanner, atom));
    scanner.skipBlanks();
  }
  return { kind: 'sequence', children };
}

function readChoice(scanner: Scanner, depth: number): RegexNode {
  const children = [readSequence(scanner, depth)];
  while (scanner.skip('|')) children.push(readSequence(scanner, depth));
  return { kind: 'choice', children };
}

function readPattern(scanner: Scanner): RegexNode {
  const tree = readChoice(scanner, 0);
  return scanner.done ? tree : scanner.fail('The ) closes no group.');
}

/** Groups without a name count first; names then take the numbers that are left. */
function numberGroups({ declared, unnamed }: Scanner): Map<string, number> {
  const groups = new Map([['0', 0]]);
  let count = unnamed;
  for (const key of declared) if (/^\d/.test(key)) groups.set(key, Number(key));
  for (const name of declared) {
    if (groups.has(name)) continue;
    while (groups.has(String(count))) count++;
    groups.set(name, count).set(String(count), count);
  }
  return groups;
}

/** Parses a pattern. It is read twice, since what a backreference means depends on the groups that come after it. */
export function parseRegex(pattern: string, platform: Platform): RegexNode {
  const survey = new Scanner(pattern, platform);
  readPattern(survey);
  return readPattern(new Scanner(pattern, platform, numberGroups(survey)));
}
