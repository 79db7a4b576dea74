import type { Range } from '../../xml/range';
import type { RuleContext } from '../framework/context';
import { CONSOLE_XML, consoleConfig, log4netXml, rootXml } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { referenceAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';
import { nearest } from '../shared/nearest';

function advise(context: RuleContext, range: Range): Advice {
  const { configuration, repairs } = context;
  const reference = referenceAt(context, range);
  if (!reference) return {};
  // An appender that referred to itself would forward in a circle.
  const owner = configuration.appenders.find(({ refs }) => refs.includes(reference));
  const names = configuration.appenders.map(({ name }) => name).filter((name) => name && name !== owner?.name);
  const guess = nearest(reference.name, names);
  const remove = repairs.remove('Remove the reference', reference);
  if (!guess) return { advice: 'Add that appender, or remove the reference.', fixes: [remove] };

  // Names such as File1 and File2 are close and still mean different appenders.
  const hasSameLetters = guess.name.toLowerCase() === reference.name.trim().toLowerCase();
  // A second way to an appender could write each event twice, and one from a forwarder could close a circle.
  const isOnlyWay =
    !owner &&
    [...configuration.loggers, ...configuration.appenders].every(({ refs }) =>
      refs.every(({ name }) => name !== guess.name),
    );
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
