import { shortName } from '../../catalog/catalog';
import type { Level } from '../../catalog/schema';
import type { Target } from '../../catalog/target';
import type { Component } from '../../config/model';
import { flagOf, levelOf, textOf } from '../../config/values';
import { code, phrase, type Phrase } from '../../text/phrase';

const ACCEPT = { style: 'accept', text: 'Accept' } as const;
const DENY = { style: 'deny', text: 'Deny' } as const;

function builtInNameOf(filter: Component): string | undefined {
  return filter.origin === 'built-in' ? shortName(filter.type?.name ?? '') : undefined;
}

function textCondition(filter: Component, subject: Phrase, target: Target): Phrase | undefined {
  const regex = textOf(filter, 'regexToMatch', target);
  if (regex !== undefined) return phrase`${subject} matches ${code(regex)}`;
  const text = textOf(filter, 'stringToMatch', target);
  return text === undefined ? undefined : phrase`${subject} contains ${code(text)}`;
}

function conditionOf(filter: Component, target: Target): Phrase | undefined {
  switch (builtInNameOf(filter)) {
    case 'LevelMatchFilter': {
      const level = levelOf(filter, 'levelToMatch', target);
      return level && phrase`level is ${code(level.name)}`;
    }
    case 'LoggerMatchFilter': {
      const prefix = textOf(filter, 'loggerToMatch', target);
      return prefix ? phrase`logger starts with ${code(prefix)}` : undefined;
    }
    case 'StringMatchFilter':
      return textCondition(filter, ['message'], target);
    default: {
      const key = textOf(filter, 'key', target);
      return key === undefined ? undefined : textCondition(filter, phrase`property ${code(key)}`, target);
    }
  }
}

function rangeSentence(filter: Component, target: Target): Phrase {
  const [min, max] = ['levelMin', 'levelMax'].map((name) => levelOf(filter, name, target)?.name);
  const accepts = flagOf(filter, 'acceptOnMatch', target);
  let range: Phrase;
  if (min && max) range = min === max ? [code(min)] : phrase`${code(min)} to ${code(max)}`;
  else if (min) range = phrase`${code(min)} and above`;
  else if (max) range = phrase`${code(max)} and below`;
  else return accepts ? phrase`${ACCEPT} every level` : ['Passes every level on'];
  return accepts ? phrase`${ACCEPT} ${range}, ${DENY} the rest` : phrase`${DENY} all but ${range}`;
}

/** Says what a built-in filter does, such as "Accept if level is WARN". */
export function filterSentence(filter: Component, target: Target): Phrase {
  if (builtInNameOf(filter) === 'DenyAllFilter') return phrase`${DENY} everything`;
  if (builtInNameOf(filter) === 'LevelRangeFilter') return rangeSentence(filter, target);
  const condition = conditionOf(filter, target);
  if (!condition) return ['Has nothing to match, so it decides nothing'];
  return phrase`${flagOf(filter, 'acceptOnMatch', target) ? ACCEPT : DENY} if ${condition}`;
}

/** What happens to an event that no filter decides. The appender's threshold is applied before any filter. */
export function chainEnding(
  filters: readonly Component[],
  threshold: Pick<Level, 'name'> | undefined,
  target: Target,
): string {
  if (threshold?.name === 'OFF') return 'The threshold is OFF, so nothing is written';
  const limit = threshold && threshold.name !== 'ALL' ? ` at ${threshold.name} and above` : '';
  if (filters.length === 0) return `No filters: everything${limit} is written`;
  const last = filters.findIndex(
    (filter) =>
      builtInNameOf(filter) === 'DenyAllFilter' ||
      (builtInNameOf(filter) === 'LevelRangeFilter' && flagOf(filter, 'acceptOnMatch', target)),
  );
  if (last < 0) return `Everything else${limit} is written`;
  return last === filters.length - 1 ? 'Nothing else is written' : `No event gets past filter ${last + 1}`;
}
