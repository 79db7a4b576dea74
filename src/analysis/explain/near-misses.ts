import { distance } from 'fastest-levenshtein';
import { lineage } from '../../config/lookup';
import type { EventTrace } from '../../engine/trace';
import { code, named, phrase } from '../../text/phrase';
import type { Run } from '../run/run';
import { followsReload } from './after-reload';
import type { WhyLine } from './explanation';

/** Shorter words that are one letter apart, such as Api and App, are seldom slips. */
const SHORTEST_WORD = 4;
/** The work grows with the square of the length, and nobody types a longer word. */
const LONGEST_WORD = 200;

const sorted = (word: string): string => [...word].sort().join('');
const withoutDigits = (word: string): string => word.replace(/\d/g, '');

/** Whether one letter is wrong, missing or extra, or two are swapped. Worker1 and Worker2 are meant to differ. */
function isSlip(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  if (length < SHORTEST_WORD || length > LONGEST_WORD || withoutDigits(a) === withoutDigits(b)) return false;
  return distance(a, b) <= (sorted(a) === sorted(b) ? 2 : 1);
}

/** Says how a declared name just misses another, or gives undefined when the two are plainly different. */
function missOf(declared: string, name: string): string | undefined {
  const [a, b] = [declared.toLowerCase(), name.toLowerCase()];
  if (a === b) return 'only in letter case, and names are case-sensitive';
  if (a.trim() === b.trim()) return 'only by spaces, which count';
  if (a.includes('*') && a.replace(/\.?\*$/, '') === b) return 'by a star, and log4net has no wildcards';
  if (a === `${b}.`) return 'only by its last dot';
  const [words, others] = [a.split('.'), b.split('.')];
  if (words.length !== others.length) return undefined;
  const [pair, second] = words.flatMap((word, index) => (word === others[index] ? [] : { word, other: others[index] }));
  return pair && !second && isSlip(pair.word, pair.other ?? '') ? 'only slightly, which may be a slip' : undefined;
}

/** Gives a line for each declared logger that looks as if it were meant for the event, but does not cover it. */
export function nearMissLines(run: Run, event: EventTrace): WhyLine[] {
  if (followsReload(run, event) || event.gates.some(({ kind }) => kind === 'stopped')) return [];
  const declared = new Map(run.configuration.loggers.map((logger) => [logger.name, logger]));
  const own = lineage(event.logger);
  // Where both spellings are declared, the author knows of both.
  const undeclared = own.flatMap((name) => (name === null || declared.has(name) ? [] : name));
  return [...declared.values()].flatMap(({ name, element }): WhyLine[] => {
    if (name === null || own.includes(name)) return [];
    for (const missed of undeclared) {
      const miss = missOf(name, missed);
      if (!miss) continue;
      const text = phrase`The logger ${code(name)} does not apply. Its name differs from ${named(missed)} ${miss}.`;
      return [{ mark: 'aside', depth: 0, text, place: run.placeOf(element.startTag) }];
    }
    return [];
  });
}
