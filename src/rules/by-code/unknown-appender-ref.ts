import { remembering } from '../../text/remembering';
import type { Range } from '../../xml/range';
import { oncePerCheck, type RuleContext } from '../framework/context';
import { CONSOLE_XML, consoleConfig, log4netXml, rootXml } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { referenceAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';
import { nearest } from '../shared/nearest';

const referencesIn = oncePerCheck(({ configuration: { loggers, appenders } }) => ({
  owners: new Map(appenders.flatMap((appender) => appender.refs.map((ref) => [ref, appender] as const))),
  names: new Set([...loggers, ...appenders].flatMap(({ refs }) => refs.map(({ name }) => name))),
}));

/** Gives the appender that a reference may mean. One that referred to itself would forward in a circle. */
const guesserIn = oncePerCheck(({ configuration }) =>
  remembering((owner: string | undefined) => {
    const names = configuration.appenders.map(({ name }) => name).filter((name) => name && name !== owner);
    return remembering((typed: string) => nearest(typed, names));
  }),
);

function advise(context: RuleContext, range: Range): Advice {
  const { repairs } = context;
  const reference = referenceAt(context, range);
  if (!reference) return {};
  const { owners, names } = referencesIn(context);
  const owner = owners.get(reference);
  const guess = guesserIn(context)(owner?.name)(reference.name);
  const remove = repairs.remove('Remove the reference', reference);
  if (!guess) return { advice: 'Add that appender, or remove the reference.', fixes: [remove] };

  // Names such as File1 and File2 are close and still mean different appenders.
  const hasSameLetters = guess.name.toLowerCase() === reference.name.trim().toLowerCase();
  // A second way to an appender could write each event twice, and one from a forwarder could close a circle.
  const isOnlyWay = !owner && !names.has(guess.name);
  const redirect = repairs.attribute(`Refer to ${guess.name}`, reference.element, 'ref', guess.name);
  return {
    advice: `Did you mean "${guess.name}"?`,
    fixes: [safe(redirect, guess.certain && hasSameLetters && isOnlyWay), remove],
  };
}

export const unknownAppenderRef = defineRule({
  code: 'unknown-appender-ref',
  topic: 'routing',
  severity: 'error',
  summary: 'A reference names no appender. Letter case counts.',
  explanation:
    'An `<appender-ref>` finds its appender by comparing names exactly, with letter case and spaces. When no ' +
    'appender has the name, log4net skips the reference and goes on, so the logger works but its events never ' +
    'reach that destination.',
  examples: { faulty: log4netXml(CONSOLE_XML, rootXml('console')), sound: consoleConfig() },
  advise,
});
