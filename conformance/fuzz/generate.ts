import type { JsonObject } from '../scenario-json';
import { appender, APPENDER_KINDS, references, type Theme } from './appenders';
import { element, settings, type Draft, type DraftStep, type Element } from './draft';
import { seedFiles } from './files';
import { withMistake } from './mistakes';
import { Random } from './random';
import {
  CONFIG_LEVELS,
  EVENT_LEVELS,
  EXCEPTION_TYPES,
  LOGGERS,
  MESSAGES,
  PROPERTY_KEYS,
  PROPERTY_VALUES,
} from './vocabulary';

const plain = { maxAppenders: 3, maxLoggers: 0, filters: 0, layoutVariety: 0, restarts: 0.03, reloads: 0 };
const rolling: Theme = { ...plain, kinds: ['RollingFile'], maxAppenders: 1, restarts: 0.25, reloads: 0.02 };

const THEMES: readonly Theme[] = [
  { ...plain, kinds: ['Console', 'Console', 'Forwarding'], maxAppenders: 4, maxLoggers: 5, filters: 0.2 },
  { ...plain, kinds: ['Console'], filters: 1 },
  { ...plain, kinds: ['Console'], layoutVariety: 1 },
  rolling,
  rolling,
  {
    ...plain,
    kinds: ['BufferingForwarding', 'BufferingForwarding', 'Smtp', 'AdoNet', 'Console'],
    maxLoggers: 1,
    layoutVariety: 0.4,
    restarts: 0.1,
  },
  { ...plain, kinds: ['Console', 'File', 'RollingFile', 'BufferingForwarding'], maxLoggers: 3, reloads: 0.2 },
  {
    kinds: APPENDER_KINDS,
    maxAppenders: 4,
    maxLoggers: 3,
    filters: 0.3,
    layoutVariety: 0.4,
    restarts: 0.1,
    reloads: 0.05,
  },
];

const ZONES = ['Europe/Berlin', 'America/New_York', 'Asia/Kolkata', 'Australia/Sydney'];
/** Each is shortly before a midnight, the end of a month or a change of the clocks in one of the zones. */
export const STARTS = [
  '2026-03-28T22:30:00Z',
  '2026-10-24T23:10:00Z',
  '2026-11-01T03:45:00Z',
  '2025-12-31T23:59:58Z',
  '2026-02-28T11:59:00Z',
  '2026-04-04T12:20:00Z',
];
const DURATIONS = [1, 400, 1000, 61_000, 1_800_000, 3_600_000, 43_200_000, 86_400_000, 33 * 86_400_000];

export function config(random: Random, theme: Theme): Element {
  const names = random.several(1, theme.maxAppenders, (index) => `A${index}`);
  const isRouted = theme.maxLoggers > 1;
  const loggers = random.several(0, theme.maxLoggers, () =>
    element('logger', { name: random.pick(LOGGERS), additivity: random.maybe(0.3, ['false', 'false', 'true']) }, [
      ...settings({ level: random.maybe(0.6, [...CONFIG_LEVELS, 'inherited']) }),
      ...references(random, names, 0, 2),
    ]),
  );
  const root = element('root', {}, [
    ...settings({ level: isRouted ? random.maybe(0.8, ['ALL', 'ALL', 'DEBUG', 'INFO', 'WARN']) : 'ALL' }),
    ...(isRouted ? references(random, names, 1, 3) : names.map((ref) => element('appender-ref', { ref }))),
  ]);
  const attributes = {
    threshold: random.maybe(isRouted ? 0.1 : 0, CONFIG_LEVELS),
    update: random.maybe(theme.reloads * 2, ['Overwrite', 'Overwrite', 'Merge']),
  };
  const tree = element('log4net', attributes, [
    ...names.map((name, index) => appender(random, theme, name, names.slice(0, index))),
    ...(random.chance(0.5) ? [root, ...loggers] : [...loggers, root]),
  ]);
  return random.chance(0.12) ? withMistake(random, tree) : tree;
}

function logStep(random: Random, index: number): JsonObject {
  const properties = (probability: number): JsonObject | undefined =>
    random.chance(probability) ? { [random.pick(PROPERTY_KEYS)]: random.pick(PROPERTY_VALUES) } : undefined;
  const repeat = random.maybe(0.35, [2, 3, 6, 12]);
  const log = {
    logger: random.pick(LOGGERS),
    level: random.pick(EVENT_LEVELS),
    message: repeat ? `step ${index} event {n}` : random.pick(MESSAGES),
    thread: random.maybe(0.15, ['worker', '17']),
    properties: properties(0.25),
    logicalProperties: properties(0.05),
    globalProperties: properties(0.05),
    ndc: random.maybe(0.15, [['req 7'], ['req 7', 'tx']]),
    exception: random.chance(0.12)
      ? {
          type: random.pick(EXCEPTION_TYPES),
          message: 'no stock',
          stackTrace: random.maybe(0.5, ['   at Shop.Post()']),
        }
      : undefined,
  };
  return { log, repeat, every: repeat && random.maybe(0.5, DURATIONS.slice(0, -1)) };
}

export function step(random: Random, theme: Theme, index: number): DraftStep {
  if (random.chance(theme.reloads)) return { reload: config(random, theme) };
  if (random.chance(theme.restarts))
    return { json: { restart: random.pick(['clean', 'clean', 'crash']), after: random.maybe(0.6, DURATIONS) } };
  return { json: random.chance(0.15) ? { wait: random.pick(DURATIONS) } : logStep(random, index) };
}

/** Makes one case. It depends on the seed and the index alone, so it is the same on every build and for every count. */
export function generate(seed: number, index: number): Draft {
  const random = new Random(`${seed}/${index}`);
  const theme = random.pick(THEMES);
  const start = Date.parse(random.pick(STARTS)) + random.pick([0, 7, 589]);
  const host = {
    start: new Date(start).toISOString(),
    timeZone: random.maybe(0.5, ZONES),
    files: theme.kinds.includes('RollingFile') && random.chance(0.35) ? seedFiles(random, start) : undefined,
  };
  return { config: config(random, theme), host, steps: random.several(4, 12, (at) => step(random, theme, at)) };
}
