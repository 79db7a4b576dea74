import { count, roughSize } from '../../text/phrase';
import { roughSpan } from '../../text/spans';
import type { Load } from './load';
import type { AppenderForecast } from './model';

type Facts = Omit<AppenderForecast, 'summary'>;

function figuresOf(facts: Facts, { period }: Load): string[] {
  const { appender, obstacle, bound, samples, bytesPerDay, isUpperBound, reachesBack, hasGaps } = facts;
  const first = samples[0];
  const last = samples.at(-1);
  if (obstacle) return [`${appender} writes nothing, because ${obstacle}.`];
  if (!bound || !first || !last) return [`No event of this mix is written by ${appender}.`];
  const peak = Math.max(...samples.map(({ bytes }) => bytes));
  const covered = last.time - first.time;
  const ceiling =
    bound.bounded && bound.bytes !== undefined
      ? ` at ${roughSize(bound.bytes)} in ${count(bound.files ?? 1, 'file')}`
      : '';
  return [
    bound.bounded
      ? `Disk use is bounded${ceiling}, because ${bound.reason}.`
      : `Disk use grows without bound, because ${bound.reason}.`,
    `${appender} is given ${isUpperBound ? 'up to ' : ''}${roughSize(bytesPerDay)} a day. After ${roughSpan(covered)} it holds ${roughSize(last.bytes)} in ${count(last.files, 'file')}` +
      (bound.bounded && !ceiling ? `; the most until then is ${roughSize(peak)}.` : '.'),
    `The log then reaches back ${roughSpan(reachesBack)}${hasGaps ? ', with gaps where lines were thrown away' : ''}.`,
    ...(covered < period - 1 ? ['The forecast stops there, since the files are too many to follow.'] : []),
  ];
}

export function summaryOf(facts: Facts, load: Load): string[] {
  return [...figuresOf(facts, load), ...facts.caveats];
}
