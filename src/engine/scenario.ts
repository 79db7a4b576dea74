import * as v from 'valibot';
import { parseRelease, RELEASE_FORMS, RUNTIMES, type Release } from '../catalog/releases';
import { LIMITS } from '../config/limits';
import { LOG_LEVELS } from '../config/provider';
import { doubleText } from '../dotnet/double-text';
import { encodingForCodePage } from '../dotnet/encodings';
import { findTimeZone } from '../dotnet/time-zone';
import { SHARES } from './disk/sharing';

/** What an event may carry in place of text. An array is an `object[]`. */
export type MessageObject =
  | null
  | string
  | number
  | boolean
  | MessageObject[]
  | { type?: string; items: MessageObject[] }
  | { type?: string; entries: [MessageObject, MessageObject][] }
  | { type: string; text: string };

export class ScenarioError extends Error {}

const INT32_MAX = 2 ** 31 - 1;

const isPlainObject = (input: unknown): input is object =>
  typeof input === 'object' && input !== null && !Array.isArray(input);

/** The schema of an object with any keys. Unlike `v.record`, it keeps keys such as `constructor`. */
function table<T>(value: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, Record<string, T>> {
  return v.pipe(
    v.custom<object>(isPlainObject, 'must be an object'),
    v.transform((input) => new Map(Object.entries(input))),
    v.map(v.string(), value),
    v.transform((entries) => Object.fromEntries(entries)),
  );
}

/**
 * Drops the fields that are null, since serialisers write null for what is not set. The exception is the `object` of an
 * event without a message, where null is the thing that is logged.
 */
function withoutNulls(input: unknown): unknown {
  if (!isPlainObject(input)) return input;
  const hasMessage = 'message' in input && input.message !== null;
  return Object.fromEntries(
    Object.entries(input).filter(([key, value]) => value !== null || (key === 'object' && !hasMessage)),
  );
}

const ignoringNulls = <T>(object: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T> =>
  v.pipe(v.unknown(), v.transform(withoutNulls), object);

const text = v.string('must be text');
const trimmed = v.pipe(text, v.trim());
const scalar = v.pipe(v.union([text, v.number(), v.boolean()], 'must be text'), v.transform(scalarText));
const texts = v.array(scalar, 'must be a list of texts');
const digitsAsNumber = (input: unknown): unknown =>
  typeof input === 'string' && /^\s*\d+(\.0)?\s*$/.test(input) ? Number(input) : input;
const wholeNumber = (min: number, max: number): v.GenericSchema<unknown, number> => {
  const message = `must be a whole number from ${min} to ${max}`;
  return v.pipe(
    v.unknown(),
    v.transform(digitsAsNumber),
    v.number(message),
    v.integer(message),
    v.minValue(min, message),
    v.maxValue(max, message),
  );
};
const duration = wholeNumber(0, LIMITS.duration);
const instant = v.pipe(
  trimmed,
  v.transform(isoSpelling),
  v.check((input) => !Number.isNaN(parseInstant(input)), 'must be a time with its zone, such as 2026-03-14T09:26:53Z'),
);
const oneOf = <const T extends string>(...options: T[]): v.GenericSchema<unknown, T> =>
  v.pipe(
    v.unknown(),
    v.transform((input) => {
      const typed = typeof input === 'string' || typeof input === 'number' ? String(input).trim().toLowerCase() : '';
      return options.find((option) => option.toLowerCase() === typed) ?? input;
    }),
    v.picklist(options, `must be ${options.map((option) => `"${option}"`).join(' or ')}`),
  );

/** A plain value as .NET prints it. */
export function scalarText(value: string | number | boolean): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'number' && !Number.isSafeInteger(value) ? doubleText(value, 'net') : String(value);
}

/** Respells in ISO 8601 a time as databases and shells print it, such as `2026-03-14 09:26:53 +0100`. */
function isoSpelling(input: string): string {
  const parts = /^(\d{4}-\d\d-\d\d)[T ]([\d:.,]+) ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)$/i.exec(input);
  if (!parts) return input;
  const [, day, time = '', hours, minutes = '00'] = parts;
  return `${day}T${time.replace(',', '.')}${hours ? `${hours}:${minutes}` : 'Z'}`;
}

/**
 * Parses a time into UTC milliseconds, or gives NaN. A time of day without a zone is refused, since it would depend on
 * the reader's machine.
 */
export function parseInstant(input: string): number {
  const parts = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.exec(input);
  const day = parts?.[1] ?? '';
  const midnight = Date.parse(day);
  // Date.parse takes 30 February for a day in March, so the day must read back as it was given.
  return !Number.isNaN(midnight) && new Date(midnight).toISOString().startsWith(day) ? Date.parse(input) : NaN;
}

const location = ignoringNulls(
  v.partial(v.strictObject({ class: text, method: text, file: text, line: wholeNumber(0, INT32_MAX) })),
);

const messageObject: v.GenericSchema<unknown, MessageObject> = v.lazy(() =>
  v.union(
    [
      v.null(),
      v.string(),
      v.number(),
      v.boolean(),
      v.array(messageObject),
      ignoringNulls(v.strictObject({ type: v.optional(text), items: v.array(messageObject) })),
      ignoringNulls(
        v.strictObject({ type: v.optional(text), entries: v.array(v.strictTuple([messageObject, messageObject])) }),
      ),
      v.strictObject({ type: text, text }),
    ],
    'must be a plain value, a list, or an object with "items", "entries" or "type" and "text"',
  ),
);

const release = v.pipe(
  v.unknown(),
  v.transform((input) => (typeof input === 'string' || typeof input === 'number' ? parseRelease(String(input)) : null)),
  v.custom<Release>((parsed) => typeof parsed === 'string', `must be ${RELEASE_FORMS}`),
);

const logLevel = oneOf(...LOG_LEVELS);

const providerRule = v.strictObject({
  category: v.optional(v.pipe(text, v.regex(/^[^*]*(\*[^*]*)?$/, 'must have at most one *'))),
  level: logLevel,
  forProvider: v.optional(v.boolean('must be true or false')),
  origin: v.optional(v.strictObject({ file: text, line: wholeNumber(1, INT32_MAX) })),
});

const provider = v.partial(
  v.strictObject({
    rules: v.array(ignoringNulls(providerRule), 'must be a list'),
    levels: v.record(v.picklist(LOG_LEVELS, 'must be a LogLevel such as "Critical"'), trimmed, 'must be an object'),
    direct: texts,
    doubts: texts,
  }),
);

const host = v.partial(
  v.strictObject({
    log4net: release,
    runtime: oneOf(...RUNTIMES),
    os: oneOf('windows', 'linux'),
    start: instant,
    timeZone: v.pipe(
      trimmed,
      v.check((id) => findTimeZone(id) !== undefined, 'must be a time zone such as Europe/Berlin'),
    ),
    codePage: v.pipe(
      wholeNumber(1, 65535),
      v.check((page) => encodingForCodePage(page) !== undefined, 'must be a known code page such as 1252'),
    ),
    baseDirectory: v.pipe(text, v.regex(/^([a-z]:)?[\\/]/i, 'must be a full path')),
    application: text,
    machine: text,
    user: text,
    processId: wholeNumber(0, INT32_MAX),
    location,
    env: table(scalar),
    appSettings: table(scalar),
    properties: table(scalar),
    tokens: table(scalar),
    rendererSamples: table(scalar),
    provider: ignoringNulls(provider),
    files: table(ignoringNulls(v.strictObject({ text: v.optional(text), modified: v.optional(instant) }))),
  }),
);

const event = v.strictObject({
  logger: text,
  level: trimmed,
  message: v.optional(text),
  object: v.optional(messageObject),
  thread: v.optional(text),
  properties: v.optional(table(scalar)),
  logicalProperties: v.optional(table(scalar)),
  globalProperties: v.optional(table(scalar)),
  ndc: v.optional(texts),
  stacks: v.optional(table(texts)),
  logicalStacks: v.optional(table(texts)),
  scopes: v.optional(v.array(v.union([text, table(scalar)], 'must be text or an object'), 'must be a list')),
  location: v.optional(location),
  exception: v.optional(
    ignoringNulls(v.strictObject({ type: v.optional(text), message: v.optional(text), stackTrace: v.optional(text) })),
  ),
});

/**
 * That an appender writes a step's event `times` times, or without `times` at least once, in a text that holds `text`.
 */
const expectation = v.strictObject({
  appender: text,
  times: v.optional(wholeNumber(0, LIMITS.deliveries)),
  text: v.optional(text),
});

const filePath = v.pipe(
  text,
  v.check((input) => input.trim() !== '', 'must be the path of a file'),
);

const stepKinds = {
  log: v.strictObject({
    log: ignoringNulls(event),
    repeat: v.optional(wholeNumber(0, LIMITS.events)),
    every: v.optional(duration),
    expect: v.optional(v.array(ignoringNulls(expectation), 'must be a list')),
  }),
  wait: v.strictObject({ wait: duration }),
  reload: v.strictObject({ reload: text }),
  restart: v.strictObject({ restart: oneOf('clean', 'crash'), after: v.optional(duration) }),
  hold: v.strictObject({ hold: filePath, share: v.optional(oneOf(...SHARES)) }),
  letGo: v.strictObject({ letGo: filePath }),
};

// Picking the kind by its key lets an error name the field at fault.
const step = v.lazy((input) => {
  const kind = Object.entries(stepKinds).find(([key]) => isPlainObject(input) && key in input);
  return kind?.[1] ?? v.never('must have one of "log", "wait", "reload", "restart", "hold" and "letGo"');
});

const version = v.pipe(
  v.unknown(),
  v.transform(digitsAsNumber),
  v.literal(1, 'must be 1; a later format needs a later log4net-studio'),
);

const scenario = v.strictObject({
  version: v.optional(version, 1),
  host: v.optional(ignoringNulls(host)),
  steps: v.array(ignoringNulls(step), 'must be a list'),
});

export type Scenario = v.InferOutput<typeof scenario>;
/** All that a scenario says about its host. */
export type HostSettings = v.InferOutput<typeof host>;
export type Step = Scenario['steps'][number];
/** A step of another program, which holds a file open or lets go of it. */
export type HoldStep = Extract<Step, { hold: string } | { letGo: string }>;
export type Expectation = v.InferOutput<typeof expectation>;
export type EventSpec = v.InferOutput<typeof event>;

function describe(issue: v.BaseIssue<unknown>): string {
  const keys = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  const place = keys.join('').replace(/^\./, '') || 'the scenario';
  if (issue.type !== 'strict_object') return `${place} ${issue.message}, not ${issue.received.slice(0, 60)}`;
  if (issue.expected === 'never') return `${place} is not a known field`;
  return issue.expected === 'Object' ? `${place} must be an object` : `${place} is missing`;
}

/** Checks parsed JSON. Throws a ScenarioError that names the field at fault. */
export function parseScenario(json: unknown): Scenario {
  const result = v.safeParse(scenario, withoutNulls(json), { abortEarly: true });
  if (!result.success) throw new ScenarioError(describe(result.issues[0]));
  return result.output;
}
