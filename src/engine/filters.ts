import { shortName } from '../catalog/catalog';
import { nullTextOf, type Host } from '../config/host';
import type { Component } from '../config/model';
import { flagOf, levelOf, textOf } from '../config/values';
import { compileRegex } from '../dotnet/regex';
import { indexOfCulture, startsWithCulture } from '../dotnet/text-search';
import type { LogEvent } from './event';
import type { Decision } from './trace';

export type Filter = (event: LogEvent) => Decision;

/** Undefined for a regular expression that cannot be simulated. */
function textMatcher(filter: Component, host: Host): ((text: string) => boolean) | undefined {
  const pattern = textOf(filter, 'regexToMatch', host);
  if (pattern !== undefined) {
    const regex = compileRegex(pattern, host);
    return regex.kind === 'ok' ? (text) => regex.test(text) : undefined;
  }
  const sought = textOf(filter, 'stringToMatch', host);
  if (sought === undefined) return () => false;
  return host.log4net === '3' ? (text) => text.includes(sought) : (text) => indexOfCulture(text, sought, host) >= 0;
}

/** The text that a matching filter looks at. A missing property is matched as log4net prints it. */
function subjectOf(filter: Component, kind: string, host: Host): (event: LogEvent) => string | undefined {
  if (kind === 'StringMatchFilter') return (event) => event.renderedMessage();
  const key = textOf(filter, 'key', host);
  const nullText = nullTextOf(host);
  return (event) => (key === undefined ? undefined : (event.property(key) ?? nullText));
}

/** Undefined for a filter that cannot be simulated. */
export function compileFilter(filter: Component, host: Host): Filter | undefined {
  if (filter.origin !== 'built-in' || !filter.type) return undefined;
  const kind = shortName(filter.type.name);
  const onMatch: Decision = flagOf(filter, 'acceptOnMatch', host) ? 'accept' : 'deny';
  switch (kind) {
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
    case 'LoggerMatchFilter': {
      const prefix = textOf(filter, 'loggerToMatch', host);
      return ({ logger }) => (prefix && startsWithCulture(logger, prefix, host) ? onMatch : 'neutral');
    }
    default: {
      const matches = textMatcher(filter, host);
      const subject = subjectOf(filter, kind, host);
      return (
        matches &&
        ((event) => {
          const text = subject(event);
          return text !== undefined && matches(text) ? onMatch : 'neutral';
        })
      );
    }
  }
}
