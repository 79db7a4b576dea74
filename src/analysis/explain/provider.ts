import { named, phrase } from '../../text/phrase';
import type { GateOf, Sentence } from './sentence';

export function providerSentence({ passed, isEmpty, logLevel, rule, arrivesAs }: GateOf<'provider'>): Sentence {
  if (isEmpty) return ['stop', ['The provider drops an event with no message and no exception.']];
  const place = rule?.origin ? ` in ${rule.origin.file}, line ${rule.origin.line}` : '';
  const reason = rule
    ? phrase`${named(rule.category ?? 'Default')} is ${rule.level}${place}`
    : 'no rule matches, so the minimum is Information';
  return passed
    ? ['pass', phrase`Microsoft.Extensions.Logging hands ${logLevel} to log4net as ${arrivesAs}: ${reason}.`]
    : ['stop', phrase`Microsoft.Extensions.Logging drops ${logLevel} before log4net sees it: ${reason}.`];
}
