import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { shortName } from '../catalog/catalog';
import type { Level } from '../catalog/schema';
import { nullTextOf, type Host } from '../config/host';
import type { Component } from '../config/model';
import { flagOf, levelOf, textOf } from '../config/values';
import { compileRegex } from '../dotnet/regex';
import { indexOfCulture, startsWithCulture } from '../dotnet/text-search';
import type { LogEvent } from './event';
import type { Decision } from './trace';
import type { World } from './world';

export type Filter = (event: LogEvent) => Decision;

/** The test that a filter applies to a text, or undefined for a regular expression that cannot be simulated. */
function textMatcher(filter: Component, host: Host): ((text: string) => boolean) | undefined {
  const pattern = textOf(filter, 'regexToMatch', host);
  if (pattern !== undefined) {
    const regex = compileRegex(pattern, host);
    return regex.kind === 'ok' ? (text) => regex.test(text) : undefined;
  }
  const sought = textOf(filter, 'stringToMatch', host);
  if (sought === undefined) return () => false;
  return hasBehaviour(host, 'matchesTextOrdinally')
    ? (text) => text.includes(sought)
    : (text) => indexOfCulture(text, sought, host) >= 0;
}

/** The text that a matching filter looks at. A missing property is matched as log4net prints it. */
function subjectOf(filter: Component, kind: string, host: Host): (event: LogEvent) => string | undefined {
  if (kind === 'StringMatchFilter') return (event) => event.renderedMessage();
  const key = textOf(filter, 'key', host);
  const nullText = nullTextOf(host);
  return (event) => (key === undefined ? undefined : (event.property(key) ?? nullText));
}

const kindOf = (filter: Component): string | undefined => filter.type && shortName(filter.type.name);
const onMatchOf = (filter: Component, host: Host): Decision =>
  flagOf(filter, 'acceptOnMatch', host) ? 'accept' : 'deny';

/** Compiles a filter that decides by the level alone. Gives undefined for any other. */
function levelFilter(filter: Component, host: Host): ((event: { level: Level }) => Decision) | undefined {
  const onMatch = onMatchOf(filter, host);
  switch (kindOf(filter)) {
    case 'DenyAllFilter':
      return () => 'deny';
    case 'LevelMatchFilter': {
      const wanted = levelOf(filter, 'levelToMatch', host)?.value;
      return ({ level }) => (level.value === wanted ? onMatch : 'neutral');
    }
    case 'LevelRangeFilter': {
      const min = levelOf(filter, 'levelMin', host)?.value ?? -Infinity;
      const max = levelOf(filter, 'levelMax', host)?.value ?? Infinity;
      const inside: Decision = onMatch === 'accept' ? 'accept' : 'neutral';
      return ({ level }) => (level.value < min || level.value > max ? 'deny' : inside);
    }
    default:
      return undefined;
  }
}

/** Gives the function that decides for a filter, or undefined when the filter cannot be simulated. */
export function compileFilter(filter: Component, host: Host): Filter | undefined {
  const kind = kindOf(filter);
  const onMatch = onMatchOf(filter, host);
  const byLevel = levelFilter(filter, host);
  if (byLevel || kind === undefined) return byLevel;
  if (kind === 'LoggerMatchFilter') {
    const prefix = textOf(filter, 'loggerToMatch', host);
    return ({ logger }) => (prefix && startsWithCulture(logger, prefix, host) ? onMatch : 'neutral');
  }
  const matches = textMatcher(filter, host);
  const subject = subjectOf(filter, kind, host);
  if (!matches) return undefined;
  return (event) => {
    const text = subject(event);
    return text !== undefined && matches(text) ? onMatch : 'neutral';
  };
}

/** What a filter looks at beside the level and the logger's name; `unknown` for one from another library. */
export function contentNeededBy(filter: Component, host: Host): 'message' | 'property' | 'unknown' | undefined {
  const kind = kindOf(filter);
  if (kind === undefined) return 'unknown';
  const has = (name: 'regexToMatch' | 'key'): boolean => textOf(filter, name, host) !== undefined;
  if (!has('regexToMatch') && !textOf(filter, 'stringToMatch', host)) return undefined;
  if (kind === 'StringMatchFilter') return 'message';
  return has('key') ? 'property' : undefined;
}

/** Gives a function for every answer that a filter can give to an event of some level. */
export function possibleDecisionsOf(filter: Component, host: Host): (level: Level) => readonly Decision[] {
  const byLevel = levelFilter(filter, host);
  if (byLevel) return (level) => [byLevel({ level })];
  const answers: Decision[] = filter.type ? [onMatchOf(filter, host), 'neutral'] : ['accept', 'deny', 'neutral'];
  return () => answers;
}

/** Every answer that a filter can give to an event of this level. */
export function possibleDecisions(filter: Component, level: Level, host: Host): readonly Decision[] {
  return possibleDecisionsOf(filter, host)(level);
}

/** Compiles a filter for a probe. One that looks at an event's content matches exactly when that suits the outlook. */
export function probedFilter(filter: Component, world: World): Filter | undefined {
  if (!contentNeededBy(filter, world.host)) return compileFilter(filter, world.host);
  const onMatch = filter.type && onMatchOf(filter, world.host);
  return () => {
    const wanted = world.outlook === 'best' ? 'accept' : 'deny';
    // A filter from another library has no known answer on a match, so it may give whichever is wanted.
    return (onMatch ?? wanted) === wanted ? wanted : 'neutral';
  };
}
