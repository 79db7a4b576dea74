import { count, roughSize } from '../../text/phrase';
import { roughSpan } from '../../text/spans';
import type { AppenderForecast } from './model';

type Facts = Omit<AppenderForecast, 'summary'>;

function figuresOf(facts: Facts, tooMany: string | undefined): string[] {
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
    ...(tooMany ? [`The forecast stops there, since the ${tooMany} are too many to follow.`] : []),
  ];
}

/** `tooMany` names what ended the samples early. */
export function summaryOf(facts: Facts, tooMany?: string): string[] {
  return [...figuresOf(facts, tooMany), ...facts.caveats];
}
