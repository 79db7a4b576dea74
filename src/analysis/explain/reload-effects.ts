import type { Configuration, LoadedConfig } from '../../config/model';
import { loadOnSameHost } from '../../engine/load';
import type { Step } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import type { InForce } from '../../engine/trace';
import { named, phrase, type Phrase } from '../../text/phrase';

/** How the state after a reload differs from what a fresh start with the same file gives. */
export interface ReloadEffects {
  headline: string;
  lines: Phrase[];
}

/** A part of the state that is not the default, with the sentences for a reload that keeps it and one that resets it. */
interface Fact {
  key: string;
  kept: Phrase;
  reset: Phrase;
}

function factsOf({ threshold, loggers }: InForce): Fact[] {
  const facts: Fact[] = [];
  const add = (key: unknown[], kept: Phrase, reset: Phrase): number =>
    facts.push({ key: JSON.stringify(key), kept, reset });
  if (threshold.name !== 'ALL') {
    add(
      ['threshold'],
      phrase`The repository keeps its threshold, ${threshold.name}.`,
      phrase`The repository's threshold goes from ${threshold.name} back to ALL.`,
    );
  }
  for (const { name, level, additive, appenders } of loggers) {
    const logger = named(name);
    if (level && (name !== null || level.name !== 'DEBUG')) {
      const now = name === null ? 'is back at DEBUG' : 'inherits again';
      add(
        [name, 'level'],
        phrase`${logger} keeps its level, ${level.name}.`,
        phrase`${logger} loses its level, ${level.name}, and ${now}.`,
      );
    }
    if (!additive)
      add([name, 'additivity'], phrase`${logger} stays not additive.`, phrase`${logger} is additive again.`);
    for (const appender of appenders) {
      const state = appender.closed ? 'but the reload closed it, so it writes nothing' : 'with its old settings';
      add(
        [name, 'appender', appender.name],
        phrase`${logger} keeps the appender ${named(appender.name)}, ${state}.`,
        phrase`${logger} loses the appender ${named(appender.name)}.`,
      );
    }
  }
  return facts;
}

function without(facts: Fact[], others: Fact[]): Fact[] {
  const keys = new Set(others.map(({ key }) => key));
  return facts.filter(({ key }) => !keys.has(key));
}

/** What reading `text` does to an application that started from `config` and has been through `earlier`. */
export function reloadEffects(config: LoadedConfig, earlier: Step[], text: string): ReloadEffects {
  const { configuration: first, host } = config;
  const file = loadOnSameHost(config, text)?.configuration;
  if (!file) return { headline: 'The file is not well formed, so log4net keeps the config it had.', lines: [] };
  if (!file.section) return { headline: 'The file has no single log4net section, so nothing changes.', lines: [] };

  const stateAfter = (configuration: Configuration, steps: Step[]): InForce =>
    simulate(configuration, { version: 1, steps }, host, { traces: false, shutdown: false }).inForce;
  const history = earlier.filter((step) => !('log' in step));
  const after = stateAfter(first, [...history, { reload: text }]);
  const fresh = stateAfter(file, []);
  const kept = without(factsOf(after), factsOf(fresh));
  if (file.update === 'overwrite') {
    const reset = without(factsOf(stateAfter(first, history)), factsOf(after));
    const lines = [...reset.map((fact) => fact.reset), ...kept.map((fact) => fact.kept)];
    const result = lines.length > 0 ? 'reset what the file no longer has:' : 'had nothing to reset.';
    return { headline: `Overwrite ${result}`, lines };
  }
  if (kept.length === 0) return { headline: 'Merge kept nothing that the file no longer has.', lines: [] };
  const inFile = new Set(fresh.loggers.map(({ name }) => name));
  const gone = after.loggers.filter(({ name }) => !inFile.has(name));
  return {
    headline: 'Merge kept what the file no longer has, until a restart:',
    lines: [
      ...gone.map(({ name }) => phrase`The logger ${named(name)} is gone from the file, but still in force.`),
      ...kept.map((fact) => fact.kept),
    ],
  };
}
