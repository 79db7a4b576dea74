import type { Host } from '../../config/host';
import { loadOrThrow } from '../../engine/load';
import type { Scenario } from '../../engine/scenario';
import { count } from '../../text/phrase';
import { shorten } from '../../text/shorten';
import { play } from '../run/play';
import type { Run } from '../run/run';
import type { BasicOutput } from './model';

const BASIC_PATTERN = '%timestamp [%thread] %level %logger %ndc - %message%newline';
const MAX_LINES_SHOWN = 50;

/** Plays the user's events on the console appender that BasicConfigurator sets up. */
export function basicOutput({ scenario, refusal, configuration }: Run, host: Host): BasicOutput {
  // An event may name a level that only the open file defines.
  const levels = [...configuration.levels.values()]
    .filter(({ name }) => /^[\w .-]+$/.test(name))
    .map(({ name, value }) => `<level><name value="${name}"/><value value="${value}"/></level>`);
  const text = `<log4net>${levels.join('')}
    <appender name="Console" type="log4net.Appender.ConsoleAppender">
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${BASIC_PATTERN}"/></layout>
    </appender>
    <root><appender-ref ref="Console"/></root>
  </log4net>`;
  const played: Scenario = {
    ...scenario,
    host: { ...scenario.host, runtime: host.runtime },
    steps: scenario.steps.filter((step) => !('reload' in step)),
  };
  const run = play(loadOrThrow(text, played.host), played, refusal);
  const entries = run.simulation.outputs.flatMap((output) => output.entries);
  const output = { pattern: BASIC_PATTERN, lines: entries.slice(-MAX_LINES_SHOWN).map((entry) => shorten(entry.text)) };
  if (entries.length > MAX_LINES_SHOWN)
    return { ...output, remark: `${count(entries.length - MAX_LINES_SHOWN, 'earlier event')} not shown.` };
  return entries.length > 0
    ? output
    : { ...output, remark: run.refusal ?? 'Fire an event of DEBUG or above to see it here.' };
}
