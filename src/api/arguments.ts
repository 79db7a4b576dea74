// A caller in JavaScript can pass anything, so every argument is checked, by the schema of a scenario file.
import { load, parseScenario, ScenarioError, type EventSpec, type HostSettings, type Scenario, type Step } from '..';
import type * as Public from './input';
import { InputError } from './input-error';
import { originsIn, unreadableXml, type NamedConfig } from './results/source';

type FieldsOf<Union> = Union extends unknown ? keyof Union : never;

/** Is `Parsed` while the published type has the schema's fields, so that a new field cannot be left out of it. */
type Matching<Parsed, Published> = [FieldsOf<Parsed>, FieldsOf<Published>] extends [
  FieldsOf<Published>,
  FieldsOf<Parsed>,
]
  ? Parsed
  : 'Bring input.ts up to date with the schema.';

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value instanceof Uint8Array) return 'bytes';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function textOf(name: string, value: unknown): string {
  if (typeof value !== 'string') throw new InputError(`${name} must be text, not ${kindOf(value)}.`);
  return value;
}

export function optionalTextOf(name: string, value: unknown): string | undefined {
  return value === undefined ? undefined : textOf(name, value);
}

/** Node leaves the byte-order mark in the text of a file, and .NET does not. */
export function configTextOf(name: string, value: unknown): string {
  return textOf(name, value).replace(/^\ufeff/, '');
}

/** Gives the fields that are set. An unknown one is refused, since a misspelled option would silently do nothing. */
export function fieldsOf(name: string, value: unknown, known?: readonly string[]): Record<string, unknown> {
  if (kindOf(value) !== 'an object') throw new InputError(`${name} must be an object, not ${kindOf(value)}.`);
  const fields = Object.entries(value as object).filter(([, field]) => field !== undefined && field !== null);
  const [stray] = fields.find(([key]) => known && !known.includes(key)) ?? [];
  if (stray !== undefined) throw new InputError(`${name}.${stray} is not a known field. Use ${known?.join(', ')}.`);
  return Object.fromEntries(fields);
}

/** In a message, the argument's `name` takes the place of `path`, which leads to it in the scenario. */
function parse(scenario: object, path: string, name: string): Scenario {
  try {
    return parseScenario(scenario);
  } catch (error) {
    if (error instanceof ScenarioError) throw new InputError(`${error.message.replace(path, name)}.`);
    if (error instanceof RangeError) throw new InputError(`${name} is nested too deeply, or holds itself.`);
    throw error;
  }
}

export function hostOf(name: string, value: unknown = {}): Matching<HostSettings, Public.Host> {
  return parse({ host: fieldsOf(name, value), steps: [] }, 'host', name).host ?? {};
}

export function eventOf(value: unknown): Matching<EventSpec, Public.LogEvent> {
  fieldsOf('event', value);
  const [step] = parse({ steps: [{ log: value }] }, 'steps[0].log', 'event').steps;
  return (step as Extract<Step, { log: unknown }>).log;
}

export function scenarioOf(value: unknown): { host: HostSettings; steps?: Matching<Step, Public.Step>[] } {
  const { host, ...rest } = fieldsOf('scenario', value, ['version', 'host', 'steps']);
  const { steps } = parse({ steps: [], ...rest }, 'steps', 'steps');
  return { host: hostOf('host', host), steps: 'steps' in rest ? steps : undefined };
}

/** Throws a MalformedError, or an InputError when the XML is past a limit. */
export function configOf(name: string, value: unknown, host: HostSettings): NamedConfig {
  const text = configTextOf(name, value);
  const originOf = originsIn(name, text);
  const loaded = load(text, host);
  if (!loaded.ok) throw unreadableXml(originOf(loaded.error.range), loaded.error);
  return { name, originOf, ...loaded.config };
}
