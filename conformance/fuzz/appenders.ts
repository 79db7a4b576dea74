import { component, element, settings, type Children, type Element } from './draft';
import { fileSettings, rollingSettings } from './files';
import { filterChain } from './filters';
import { layout, pattern } from './layouts';
import type { Random } from './random';
import { CONFIG_LEVELS, EXCEPTION_TYPES } from './vocabulary';

const FIXES = ['All', 'None', 'Partial', 'Message', 'Message, ThreadName', 'Properties, Exception', 'LocationInfo'];

function evaluator(random: Random, name: string): Element {
  if (random.chance(0.6)) return component(name, 'Core.LevelEvaluator', { threshold: random.pick(CONFIG_LEVELS) });
  if (random.chance(0.5)) return component(name, 'Core.TimeEvaluator', { interval: random.pick([0, 1, 60]) });
  return component(name, 'Core.ExceptionEvaluator', {
    exceptionType: random.pick(EXCEPTION_TYPES),
    triggerOnSubclass: random.maybe(0.5, [true]),
  });
}

function bufferSettings(random: Random): Children {
  return [
    ...settings({
      bufferSize: random.maybe(0.9, [0, 1, 2, 3, 5, 10]),
      lossy: random.maybe(0.35, [true, true, false]),
      fix: random.maybe(0.3, FIXES),
    }),
    random.chance(0.6) && evaluator(random, 'evaluator'),
    random.chance(0.15) && evaluator(random, 'lossyEvaluator'),
  ];
}

function mappings(random: Random, setting: string, values: string[]): Element[] {
  return random.several(0, 3, () =>
    element('mapping', {}, settings({ level: random.pick(CONFIG_LEVELS), [setting]: random.pick(values) })),
  );
}

function parameter(random: Random, index: number): Element {
  const raw = random.maybe(0.3, ['RawTimeStampLayout', 'RawUtcTimeStampLayout', 'RawPropertyLayout']);
  return element('parameter', {}, [
    ...settings({ parameterName: `@p${index}` }),
    raw
      ? component('layout', `Layout.${raw}`, { key: raw === 'RawPropertyLayout' ? 'user' : undefined })
      : component('layout', 'Layout.PatternLayout', { conversionPattern: pattern(random) }),
  ]);
}

const OWN_SETTINGS = {
  Console: (random) => settings({ target: random.maybe(0.15, ['Console.Error']) }),
  AnsiColorTerminal: (random) => mappings(random, 'foreColor', ['Red', 'Green', 'White']),
  Trace: (random) => settings({ category: random.maybe(0.3, ['%level', 'shop']) }),
  File: fileSettings,
  RollingFile: (random, name) => [...fileSettings(random, name), ...rollingSettings(random)],
  Forwarding: () => [],
  BufferingForwarding: bufferSettings,
  Memory: () => [],
  Udp: () => settings({ remoteAddress: '127.0.0.1', remotePort: 7071, encoding: 'utf-8' }),
  RemoteSyslog: (random) => mappings(random, 'severity', ['Alert', 'Notice', 'Debug']),
  Smtp: (random) => [
    ...settings({ to: 'ops@example.com', from: 'app@example.com', subject: 'Log', smtpHost: 'localhost' }),
    ...bufferSettings(random),
  ],
  AdoNet: (random) => [
    ...settings({ connectionType: 'System.Data.SqlClient.SqlConnection, System.Data', connectionString: 'Server=db' }),
    ...settings({ commandText: 'AddLog' }),
    ...random.several(1, 3, (index) => parameter(random, index)),
    ...bufferSettings(random),
  ],
} satisfies Record<string, (random: Random, name: string) => Children>;

export type AppenderKind = keyof typeof OWN_SETTINGS;
export const APPENDER_KINDS = Object.keys(OWN_SETTINGS) as AppenderKind[];

/** What one family of generated cases concentrates on. The fields after the two maximums are probabilities. */
export interface Theme {
  readonly kinds: readonly AppenderKind[];
  readonly maxAppenders: number;
  readonly maxLoggers: number;
  readonly filters: number;
  readonly layoutVariety: number;
  readonly restarts: number;
  readonly reloads: number;
}

export function references(random: Random, names: readonly string[], min: number, max: number): Element[] {
  return names.length ? random.several(min, max, () => element('appender-ref', { ref: random.pick(names) })) : [];
}

/** A forwarder refers only to `targets`, which keeps cycles out. */
export function appender(random: Random, theme: Theme, name: string, targets: readonly string[]): Element {
  const wanted = random.pick(theme.kinds);
  const kind = wanted.endsWith('Forwarding') && targets.length === 0 ? 'Console' : wanted;
  const forwards = kind.endsWith('Forwarding');
  return element('appender', { name, type: `log4net.Appender.${kind}Appender` }, [
    ...OWN_SETTINGS[kind](random, name),
    ...settings({ threshold: random.maybe(theme.filters / 2, CONFIG_LEVELS) }),
    ...(random.chance(theme.filters) ? filterChain(random) : []),
    ...(forwards ? references(random, targets, 1, 2) : []),
    !forwards && kind !== 'AdoNet' && kind !== 'Memory' && layout(random, name, theme.layoutVariety),
  ]);
}
