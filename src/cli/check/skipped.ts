import { count } from '../..';

/** For each reason to skip something: what is counted, the words that follow the count, and how many are named. */
const REASONS = {
  built: ['config', 'under bin, which you can name to have it checked', Infinity],
  copy: ['config', 'under bin that a build has copied', 3],
  folder: ['folder', 'of packages or build output', 3],
  mention: ['file', 'with a mention of log4net but no config', 3],
  'too-large': ['file', 'of more than 64 MB', 10],
  unreadable: ['path', 'that could not be read', 10],
} as const;

export interface Skipped {
  reason: keyof typeof REASONS;
  place: string;
}

/** One sentence for each reason. */
export function describeSkipped(skipped: readonly Skipped[]): string[] {
  return Object.entries(REASONS).flatMap(([reason, [noun, words, most]]) => {
    const places = [...new Set(skipped.filter((entry) => entry.reason === reason).map(({ place }) => place))];
    if (places.length === 0) return [];
    const more = places.length > most ? ` and ${places.length - most} more` : '';
    return `Skipped ${count(places.length, noun)} ${words}: ${places.slice(0, most).join(', ')}${more}.`;
  });
}
