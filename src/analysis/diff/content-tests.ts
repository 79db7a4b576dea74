import type { Level } from '../../catalog/schema';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { filterChain, flagOf, levelOf, settingOf } from '../../config/values';
import { LogEvent } from '../../engine/event';
import { compileFilter, contentNeededBy, type Filter } from '../../engine/filters';
import type { Decision } from '../../engine/trace';
import { World } from '../../engine/world';
import { signatureOf } from './signature';

/**
 * What is left of an appender's threshold and filters once the logger and the level are known: tests that the content
 * must all pass, as texts to compare. It is undefined when no content gets through.
 */
export type ContentTests = (appender: AppenderConfig, logger: string, level: Level) => string[] | undefined;

/** A filter on content with its answer on a match. That of a filter from another library is not known. */
interface Question {
  answer: Decision | undefined;
  signature: string;
}

/** Only some releases have these settings of a filter. At their defaults, they make no difference between releases. */
const REGEX_TIMEOUT_DEFAULTS = { matchTimeoutMillis: '50', timeoutDecision: 'Neutral' };

function chainOf(appender: AppenderConfig, host: Host): (Question | Filter)[] {
  return filterChain(appender).map((filter) => {
    const decide = contentNeededBy(filter, host) ? undefined : compileFilter(filter, host);
    const answer = filter.type && (flagOf(filter, 'acceptOnMatch', host) ? 'accept' : 'deny');
    return decide ?? { answer, signature: signatureOf(filter, host, REGEX_TIMEOUT_DEFAULTS) };
  });
}

/** `otherwise` is the fate of an event that none of the questions decides. */
function testsOf(questions: Question[], otherwise: Decision): string[] | undefined {
  const asked = questions.slice(0, questions.findLastIndex(({ answer }) => answer !== otherwise) + 1);
  if (asked.length === 0) return otherwise === 'accept' ? [] : undefined;
  if (asked.every(({ answer }) => answer === 'deny')) return asked.map(({ signature }) => signature);
  // The order of neighbours that give the same answer makes no difference.
  const runs: string[][] = [];
  asked.forEach(({ answer, signature }, index) => {
    if (answer && answer === asked[index - 1]?.answer) runs.at(-1)?.push(signature);
    else runs.push([signature]);
  });
  return [JSON.stringify([runs.map((run) => [...new Set(run)].sort()), otherwise])];
}

export function contentTestsOf(host: Host): ContentTests {
  const world = new World(host, true);
  const chains = new Map<AppenderConfig, (Question | Filter)[]>();
  return (appender, logger, level) => {
    const threshold = settingOf(appender, 'threshold') && levelOf(appender, 'threshold', host);
    if (threshold && level.value < threshold.value) return undefined;
    const chain = chains.get(appender) ?? chainOf(appender, host);
    chains.set(appender, chain);
    const questions: Question[] = [];
    for (const link of chain) {
      if (typeof link !== 'function') {
        questions.push(link);
        continue;
      }
      const decision = link(new LogEvent(world, 0, logger, level, '', undefined, []));
      if (decision !== 'neutral') return testsOf(questions, decision);
    }
    return testsOf(questions, 'accept');
  };
}
