import { diff, load, parseScenario, run } from '../../src';
import { BUILT_IN_LEVELS } from '../../src/catalog/levels';
import type { JsonObject } from '../scenario-json';
import { toInput, type Draft, type Element } from './draft';
import type { Random } from './random';
import { allIn, UNKNOWN_NAMES } from './rewrites';
import { LOGGERS, MESSAGES } from './vocabulary';

export const textOf = (config: Element): string => toInput({ config, host: {}, steps: [] }).config;

export function changesBetween(before: Element, after: Element, target: JsonObject): string[] {
  const [old, now] = [before, after].map((config) =>
    load(textOf(config), parseScenario({ host: target, steps: [] }).host),
  );
  if (!old?.ok || !now?.ok) throw new Error('A generated config is not well formed.');
  return diff(old.config, now.config).changes.map(({ text }) => text);
}

/** A host and steps whose names and values are near those in the configs. A step `reload` stands for the config itself. */
export function trialFor(
  random: Random,
  draft: Draft,
  configs: readonly Element[],
): { host: JsonObject; steps: JsonObject[] } {
  const elements = configs.flatMap(allIn);
  const values = elements.flatMap(({ attributes }) => attributes.value ?? []).filter((value) => !/[$%#]/.test(value));
  const stems = elements.flatMap(
    ({ name, attributes }) =>
      (name === 'logger' ? attributes.name : /loggerToMatch/i.test(name) ? attributes.value : undefined) ?? [],
  );
  const loggers = [...LOGGERS, ...stems.flatMap((stem) => [stem, `${stem}.X`, `${stem}ping`, stem.toLowerCase()])];
  const mentioned = [
    ...configs
      .map(textOf)
      .join()
      .matchAll(/(?:\$|%env|%property|%appSetting)\{([\w.]+)\}/g),
  ].map((match) => match[1] ?? '');
  const table = (): JsonObject =>
    Object.fromEntries(
      [...UNKNOWN_NAMES, ...mentioned].map((name) => [
        name,
        random.pick([`${name}x`, 'true', 'false', '2', 'WARN', random.pick([...values, ''])]),
      ]),
    );
  const levels = BUILT_IN_LEVELS.slice(1, -1).map(({ name }) => name);
  const events = (): JsonObject[] =>
    random.several(10, 20, () => ({
      log: { logger: random.pick(loggers), level: random.pick(levels), message: random.pick([...MESSAGES, ...values]) },
    }));
  const ownSteps = draft.steps.map((step) => ('json' in step ? step.json : { reload: '' }));
  const interlude = random.pick([
    { reload: '' },
    { restart: 'clean' },
    { restart: 'crash' },
    { wait: 40 * 86_400_000 },
  ]);
  const host = {
    ...draft.host,
    env: table(),
    properties: table(),
    appSettings: table(),
    processId: random.between(1, 9),
    codePage: random.pick([1251, 1252]),
  };
  return { host, steps: [...events(), ...ownSteps, interlude, ...events()] };
}

/** All that leaves the application. Its own complaints are left out, and so is the order between separate receivers. */
export function outputOf(config: Element, host: JsonObject, steps: readonly JsonObject[]): unknown {
  const deployed = textOf(config).replace(/#\{(\w+)\}/g, (_, name: string) =>
    String((host.env as JsonObject)[name]).replace(/[&<"]/g, ''),
  );
  const json = { host, steps: steps.map((step) => ('reload' in step ? { reload: deployed } : step)) };
  const scenario = parseScenario(JSON.parse(JSON.stringify(json)));
  const loaded = load(deployed, scenario.host);
  if (!loaded.ok) throw new Error('A generated config is not well formed.');
  const { stdout, stderr, trace, files, mail, rows, datagrams, sent } = run(
    loaded.config,
    scenario,
  ).simulation.result();
  const received = [mail, rows, datagrams, sent].map((entries) =>
    entries
      .map((entry) => ({ ...entry, appender: entry.appender.replace(/^(New)+/, '') }))
      .sort((a, b) => a.appender.localeCompare(b.appender)),
  );
  const isCaseless = host.os === 'windows';
  return {
    stdout,
    stderr,
    trace,
    received,
    files: Object.fromEntries(
      Object.entries(files).map(([path, content]) => [isCaseless ? path.toLowerCase() : path, content]),
    ),
  };
}
