import { toUpperInvariant } from './parsing';
import type { Platform } from './platform';

type Wildcard = 'any' | 'anyBeforeExtension' | 'oneOrEnd' | 'dotOrEnd';
type Step = Wildcard | { literal: string };

const WILDCARDS = new Map<string, Wildcard>([
  ['*', 'any'],
  ['*.', 'anyBeforeExtension'],
  ['?', 'oneOrEnd'],
]);

/**
 * Splits a pattern by the rules of DOS, under which `app.*` also finds `app`, and `app*.` only names without an
 * extension.
 */
function stepsOf(pattern: string): Step[] {
  return Array.from(pattern.matchAll(/\*\.$|[^]/g), ({ 0: text, index }): Step => {
    if (text === '.' && /[*?]/.test(pattern.charAt(index + 1))) return 'dotOrEnd';
    return WILDCARDS.get(text) ?? { literal: text };
  });
}

/** The positions in the name that a step can lead to from one of `from`, which is in ascending order. */
function advance(name: string, from: readonly number[], step: Step): number[] {
  const upTo = (start: number, end: number): number[] => Array.from({ length: end - start + 1 }, (_, n) => start + n);
  const lastDot = name.lastIndexOf('.');
  if (step === 'any') return upTo(from[0] ?? name.length + 1, name.length);
  const reached = from.flatMap((at) => {
    if (step === 'anyBeforeExtension')
      return upTo(at, at <= lastDot && lastDot < name.length - 1 ? lastDot : name.length);
    if (step === 'oneOrEnd' && name.slice(at) === '.') return [at, at + 1];
    if (step === 'oneOrEnd') return at === name.length || name[at] === '.' ? at : at + 1;
    if (step === 'dotOrEnd' && at === name.length) return at;
    return name[at] === (step === 'dotOrEnd' ? '.' : step.literal) ? at + 1 : [];
  });
  return [...new Set(reached)].sort((left, right) => left - right);
}

/** Whether Directory.GetFiles lists a file of this name. Short 8.3 names on Windows are not matched. */
export function matchesSearchPattern(name: string, pattern: string, { os }: Platform): boolean {
  if (pattern === '*.*') return true;
  if (os === 'windows') {
    name = toUpperInvariant(name);
    pattern = toUpperInvariant(pattern);
  }
  // Nearly all names in a folder fail on the pattern's fixed start.
  if (!name.startsWith(pattern.replace(/\.?[*?][^]*/, ''))) return false;
  // With one plain star, which is what log4net usually asks for, only the end is left to compare.
  const [, head, tail] = /^([^*?]*[^*?.])\*((?!\.$)[^*?]*)$/.exec(pattern) ?? [];
  if (head !== undefined && tail !== undefined) return name.length >= head.length + tail.length && name.endsWith(tail);
  return stepsOf(pattern)
    .reduce((positions, step) => advance(name, positions, step), [0])
    .includes(name.length);
}
