import { WHITE_SPACE } from '../parsing';
import { BLOCKS } from './blocks';
import { complement, contains, union, unitsMatching, withOtherCases, type CharSet } from './char-set';
import type { Scanner } from './scanner';
import type { Anchor, RegexNode } from './tree';

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfson]?)$/;
const CONTROLS = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }));
/** \G means the start here, since a filter looks for only one match, from the start. */
const ANCHORS = new Map<string, Anchor>(
  Object.entries({ A: 'start', G: 'start', z: 'end', Z: 'endOrFinalNewline' } as const),
);

const wordUnits = (): CharSet => unitsMatching(String.raw`[\p{L}\p{Mn}\p{Nd}\p{Pc}]`);
/** For \b, the zero-width joiners are part of a word too. */
const boundaryUnits = (): CharSet => union(wordUnits(), [[0x200c, 0x200d]]);

export function literal(unit: number, scanner: Scanner): RegexNode {
  return { kind: 'set', set: scanner.has('i') ? withOtherCases([[unit, unit]], scanner.platform) : [[unit, unit]] };
}

function readProperty(scanner: Scanner, negated: boolean): CharSet {
  const start = scanner.at - 2;
  const name = scanner.take(/\{([\w-]*)\}/y)?.[1] ?? scanner.fail('\\p needs a name in braces, as in \\p{Lu}.', start);
  const signed = (set: CharSet): CharSet => (negated ? complement(set) : set);
  if (CATEGORY.test(name))
    return signed(unitsMatching(scanner.has('i') && /^L[ult]$/.test(name) ? '\\p{LC}' : `\\p{${name}}`));
  const block = name.startsWith('Is') ? BLOCKS.get(name.slice(2)) : undefined;
  if (!block) return scanner.fail(`There is no Unicode category or block "${name}".`, start);
  return scanner.has('i') ? withOtherCases(signed([block]), scanner.platform) : signed([block]);
}

/**
 * Reads \d, \w, \s, \p or one of their opposites, from just after the backslash. Gives undefined for any other escape.
 */
export function readClassEscape(scanner: Scanner): CharSet | undefined {
  const letter = scanner.take(/[dwsp]/iy)?.[0];
  if (!letter) return undefined;
  const kind = letter.toLowerCase();
  if (kind === 'p') return readProperty(scanner, letter !== kind);
  const source = kind === 'd' ? '\\p{Nd}' : WHITE_SPACE.source;
  const set = kind === 'w' ? wordUnits() : unitsMatching(source);
  return letter === kind ? set : complement(set);
}

/** Reads an escape that stands for one unit, from just after the backslash. */
export function readUnitEscape(scanner: Scanner): number {
  const start = scanner.at - 1;
  if (scanner.done) scanner.fail('Nothing follows the last \\.', start);
  const octal = scanner.take(/[0-7]{1,3}/y)?.[0];
  if (octal) return parseInt(octal, 8) & 0xff;
  const hex = scanner.take(/x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}/y)?.[0];
  if (hex) return parseInt(hex.slice(1), 16);
  const control = scanner.take(/c[@-_a-z]/y)?.[0];
  // The control character of a letter is its five lowest bits.
  if (control) return control.charCodeAt(1) & 0b11111;
  const character = scanner.next();
  if (character === 'x' || character === 'u')
    scanner.fail(`\\${character} needs ${character === 'x' ? 2 : 4} hexadecimal digits.`, start);
  if (character === 'c') scanner.fail('\\c needs a letter, as in \\cM.', start);
  const unit = character.charCodeAt(0);
  const reserved = unit < 0x80 ? /\w/.test(character) : contains(boundaryUnits(), unit);
  return CONTROLS.get(character) ?? (reserved ? scanner.fail(`There is no escape \\${character}.`, start) : unit);
}

/**
 * Reads the group of a backreference: `\k<name>`, `\<name>` or `\1`. From 10 on, a number that no group has is an octal
 * escape instead.
 */
function readReferenceKey(scanner: Scanner): string | undefined {
  const start = scanner.at;
  const explicit = scanner.skip('k');
  const opener = scanner.take(/[<']/y)?.[0];
  const isBareNumber = !explicit && /[1-9]/.test(scanner.peek());
  const key = opener || isBareNumber ? scanner.groupKey() : undefined;
  if (key && opener && scanner.skip(opener === '<' ? '>' : "'")) return key;
  if (key && !opener && (key.length === 1 || (scanner.groups?.has(key) ?? true))) return key;
  if (explicit) scanner.fail('\\k needs a group in angle brackets, as in \\k<name>.', start - 1);
  scanner.at = start;
  return undefined;
}

/** Reads an escape outside a character class, from just after the backslash. */
export function readEscape(scanner: Scanner): RegexNode {
  const offset = scanner.at - 1;
  const assertion = scanner.take(/[AGzZbB]/y)?.[0];
  if (assertion) {
    const anchor = ANCHORS.get(assertion);
    return anchor
      ? { kind: 'anchor', anchor }
      : { kind: 'boundary', negated: assertion === 'B', word: boundaryUnits() };
  }
  const set = readClassEscape(scanner);
  if (set) return { kind: 'set', set };
  const key = readReferenceKey(scanner);
  if (key === undefined) return literal(readUnitEscape(scanner), scanner);
  const group = scanner.groupNumber(key, offset);
  return scanner.has('i')
    ? { kind: 'unsupported', construct: 'a backreference that ignores case', offset }
    : { kind: 'reference', group, offset };
}
