import { hasBehaviour } from '../catalog/behaviours/behaviours';
import type { Target } from '../catalog/target';

/** The date formats that log4net has names for. */
export const NAMED_DATE_FORMATS: ReadonlyMap<string, string> = new Map([
  ['ISO8601', 'yyyy-MM-dd HH:mm:ss,fff'],
  ['ABSOLUTE', 'HH:mm:ss,fff'],
  ['DATE', 'dd MMM yyyy HH:mm:ss,fff'],
]);

/** One use of a named format: the time on the clock that it prints, in milliseconds, and the right text for it. */
export interface NamedDate {
  name: string;
  wallClock: number;
  text: string;
}

const MILLISECONDS = ',fff'.length;

/**
 * log4net keeps the text of the named date formats up to the seconds, for the whole process. In some releases it then
 * prints the wrong one.
 */
export class NamedDateCache {
  /** Without a fault, the cache changes no text and need not be asked. */
  readonly isFaulty: boolean;
  private readonly isShared: boolean;
  private texts = new Map<string, string>();
  private second = NaN;

  constructor(target: Target) {
    this.isShared = hasBehaviour(target, 'sharesNamedDateText');
    this.isFaulty = this.isShared || hasBehaviour(target, 'keepsStaleNamedDates');
  }

  /** What log4net prints in place of the right text. */
  print({ name, wallClock, text }: NamedDate): string {
    if (!this.isFaulty) return text;
    const key = this.isShared ? '' : name;
    const second = Math.floor(wallClock / 1000);
    const kept = this.texts.get(key);
    if (kept !== undefined && second === this.second) return kept + text.slice(-MILLISECONDS);
    // With a text for each format, the first use of one does not note the second.
    if (this.isShared || kept !== undefined) this.second = second;
    this.texts.set(key, text.slice(0, -MILLISECONDS));
    return text;
  }

  /** Goes on from where another cache stands, which stays as it is. */
  adopt(other: NamedDateCache): void {
    this.texts = new Map(other.texts);
    this.second = other.second;
  }

  /** Forgets all, as a new process does. */
  clear(): void {
    this.texts.clear();
    this.second = NaN;
  }
}

/** The name of the format that the option of `%date` stands for, if log4net has one. */
export function dateFormatNameOf(option = 'ISO8601'): string | undefined {
  const name = option.toUpperCase();
  return NAMED_DATE_FORMATS.has(name) ? name : undefined;
}
