import type { Platform } from '../platform';
import { InvalidRegex } from './tree';

/** A position in a pattern, with the inline options in force there. */
export class Scanner {
  at = 0;
  /** The options in force, as letters out of `imnsx`. */
  options = '';
  /** The name or number of each group met so far. */
  readonly declared: string[] = [];
  /** How many groups had neither a name nor a number, and so were numbered in order. */
  unnamed = 0;

  /** `groups` maps names and numbers to numbers. A first pass, which only finds the groups, has none. */
  constructor(
    readonly pattern: string,
    readonly platform: Platform,
    readonly groups?: ReadonlyMap<string, number>,
  ) {}

  get done(): boolean {
    return this.at >= this.pattern.length;
  }

  has(option: 'i' | 'm' | 'n' | 's' | 'x'): boolean {
    return this.options.includes(option);
  }

  peek(ahead = 0): string {
    return this.pattern.charAt(this.at + ahead);
  }

  next(): string {
    return this.pattern.charAt(this.at++);
  }

  skip(text: string): boolean {
    const found = this.pattern.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  /** Moves past a match of a sticky regex. */
  take(regex: RegExp): RegExpExecArray | undefined {
    regex.lastIndex = this.at;
    const match = regex.exec(this.pattern) ?? undefined;
    this.at += match?.[0].length ?? 0;
    return match;
  }

  /** Moves past comments, and under the option x also past white space. */
  skipBlanks(): void {
    let before: number;
    do {
      before = this.at;
      this.take(/\(\?#[^)]*\)/y);
      if (this.has('x')) this.take(/[\t\n\f\r ]+|#[^\n]*/y);
    } while (this.at > before);
    if (this.pattern.startsWith('(?#', this.at)) this.fail('The comment is never closed with ).');
  }

  integer(digits: string, offset: number): number {
    return Number(digits) < 2 ** 31 ? Number(digits) : this.fail(`The number ${digits} is too large.`, offset);
  }

  /** A group's name or number, the latter without leading zeros. */
  groupKey(): string | undefined {
    const start = this.at;
    const key = this.take(/\d+|(?:(?=[\0-\uffff])[\p{L}\p{Mn}\p{Nd}\p{Pc}]|\u200c|\u200d)+/uy)?.[0];
    return key && /^\d/.test(key) ? String(this.integer(key, start)) : key;
  }

  groupNumber(key: string, offset: number): number {
    return this.groups ? (this.groups.get(key) ?? this.fail(`There is no group ${key}.`, offset)) : 0;
  }

  fail(message: string, offset = this.at): never {
    throw new InvalidRegex(message, offset);
  }
}
