import { LOG_LEVELS } from '../../src/config/provider';
import type { EventSpec } from '../../src/engine/scenario';
import { PROVIDER_TYPE } from '../../src/project/provider/rules';
import { Random } from '../fuzz/random';

export const VERSIONS = ['3.0.3', '3.1.0'] as const;

interface Filter {
  kind: 'minimum' | 'rule';
  category?: string;
  level: string;
  forProvider?: boolean;
}

/** One application, as Probe.cs reads it. */
export interface ProviderCase {
  name: string;
  files: { 'log4net.config': string } & Record<string, string>;
  events: EventSpec[];
  environment?: string;
  /** The calls of SetMinimumLevel and AddFilter. */
  filters?: Filter[];
  /** The loggers that the code gets from log4net itself. */
  direct?: string[];
  overrideCritical?: string;
  watch?: boolean;
}

const LEVELS = LOG_LEVELS.slice(0, -1);
const LOGGERS = ['Shop', 'Shop.Orders.Api', 'Shop.Cart.Api', 'Shopping', 'shop.orders', 'Other', 'Default'];

/** Each event's message is the number of its logger, which keeps the recordings short. */
const eventsOf = (loggers: string[]): EventSpec[] =>
  loggers.flatMap((logger, index) => LEVELS.map((level) => ({ logger, level, message: String(index) })));

function config({ level = 'ALL', pattern = '%m%level ', inAppender = '' } = {}): string {
  const layout = `<layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}"/></layout>`;
  const appender = `<appender name="C" type="log4net.Appender.ConsoleAppender">${inAppender}${layout}</appender>`;
  return `<log4net>${appender}<root><level value="${level}"/><appender-ref ref="C"/></root></log4net>`;
}

const BRIEF = config();
const logging = (sections: object): string => JSON.stringify({ Logging: sections });
const levels = (rules: object): string => logging({ LogLevel: rules });

function withSettings(name: string, settings: string, more: Partial<ProviderCase> = {}): ProviderCase {
  const files = { 'log4net.config': BRIEF, 'appsettings.json': settings, ...more.files };
  return { name, events: eventsOf(LOGGERS), ...more, files };
}

function withOverlay(name: string, base: string, overlay: string, file = 'Staging', environment = file): ProviderCase {
  const files = { 'log4net.config': BRIEF, [`appsettings.${file}.json`]: overlay };
  return withSettings(name, base, { files, environment: environment || undefined });
}

function withConfig(name: string, text: string, more: Partial<ProviderCase> = {}): ProviderCase {
  const files = { 'log4net.config': text };
  return withSettings(name, levels({ Default: 'Trace' }), { files, events: eventsOf(['Shop']), ...more });
}

const ONLY_CRITICAL =
  '<filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="CRITICAL"/></filter><filter type="log4net.Filter.DenyAllFilter"/>';
const ODD_LEVELS = ['debug', ' Error ', '1', 3, 9, -1, 'Debug, Information', '', null, {}];
const BAD_LEVELS = ['Info', 'Warn', 'Fatal', 'All', 'Off', true, 1.5, ' '];
const minimum = (level: string): Filter => ({ kind: 'minimum', level });
const rule = (category: string | undefined, level: string, forProvider = false): Filter => ({
  kind: 'rule',
  category,
  level,
  forProvider,
});
const info = (more: Partial<EventSpec>): EventSpec => ({ logger: 'Shop', level: 'Information', message: 'm', ...more });

const RULE_CASES: ProviderCase[] = [
  { name: 'no settings file', files: { 'log4net.config': BRIEF }, events: eventsOf(['Shop']) },
  withSettings('no rule', '{}'),
  withSettings('Default', levels({ Default: 'Warning' })),
  withSettings('letter case', '{"logging":{"LOGLEVEL":{"default":"error","SHOP.orders":"trace"}}}'),
  withSettings('the longest wins', levels({ 'Shop.Orders': 'Debug', Shop: 'Error', 'Shop.Orders.Api.X': 'None' })),
  withSettings('wildcards', levels({ '*.Api': 'Trace', 'Shop.C*Api': 'Error', '*': 'Critical', Default: 'Debug' })),
  withSettings('a prefix and a suffix that overlap', levels({ 'Sho*hop': 'Trace' })),
  withSettings('rules of one length', levels({ 'Shop.': 'Error', '*.Api': 'Trace', 'shop*': 'Critical' })),
  withSettings('an empty category', levels({ '': 'Error', Default: 'Trace' })),
  withSettings('two wildcards', levels({ '*.Orders.*': 'Debug' })),
  withSettings('None', levels({ Default: 'None', Shop: 'Debug', 'Shop.Cart': 'None' })),
  ...[PROVIDER_TYPE, PROVIDER_TYPE.toLowerCase(), 'Log4Net', 'Log4NetProvider', 'Console'].map((section) =>
    withSettings(
      `the section ${section}`,
      logging({ LogLevel: { 'Shop.Orders': 'Error' }, [section]: { LogLevel: { Shop: 'Debug' } } }),
    ),
  ),
  ...[...ODD_LEVELS, ...BAD_LEVELS].map((level) =>
    withSettings(`the level ${JSON.stringify(level)}`, levels({ Shop: level }), { events: eventsOf(['Shop']) }),
  ),
  withSettings('a bad level for another provider', logging({ Console: { LogLevel: { Default: 'Info' } } })),
  withSettings('LogLevel as a plain value', logging({ LogLevel: 'Debug', IncludeScopes: false })),
  withSettings('keys with colons', '{"Logging:LogLevel:Default":"Error","Logging":{"LogLevel:Shop":"Debug"}}'),
  withSettings('nested categories', levels({ Shop: { Orders: 'Trace' } }), {
    events: eventsOf(['Shop.Orders', 'Shop:Orders']),
  }),
  withSettings('comments and commas', '// a\n{"Logging":/* b */{"LogLevel":{"Default":"Debug",},},}'),
  withSettings('a key twice', '{"Logging":{"LogLevel":{"Shop":"Debug","shop":"Error"}}}'),
  withSettings('a section twice', '{"Logging":{"LogLevel":{"Shop":"Debug"}},"Logging":{"LogLevel":{"O":"Error"}}}'),
  withSettings('broken JSON', '{"Logging":{'),
  withSettings('an empty file', ''),
  withSettings('a list at the top', '[]'),
  withOverlay('an overlay', levels({ Default: 'Error', Shop: 'Warning' }), levels({ default: 'Debug' })),
  withOverlay('an overlay that clears', levels({ Shop: 'Error', O: 'Error' }), levels({ Shop: null, O: '' })),
  withOverlay('an overlay with an empty section', levels({ Shop: 'Error' }), levels({})),
  withOverlay('an overlay that mends', levels({ Shop: 'Info' }), levels({ Shop: 'Debug' })),
  withOverlay('another environment', levels({ Shop: 'Error' }), levels({ Shop: 'Debug' }), 'Staging', 'Test'),
  withOverlay('no environment', levels({ Shop: 'Error' }), levels({ Shop: 'Debug' }), 'Production', ''),
  withSettings('SetMinimumLevel', levels({ Shop: 'Error' }), { filters: [minimum('Error'), minimum('Trace')] }),
  withSettings('SetMinimumLevel under Default', levels({ Default: 'Warning' }), { filters: [minimum('Trace')] }),
  withSettings('AddFilter', levels({ Default: 'Warning', Shop: 'Error', 'Shop.Cart': 'None' }), {
    filters: [rule('shop', 'Debug'), rule('Default', 'Trace')],
  }),
  withSettings('AddFilter for the provider', levels({ Shop: 'Trace' }), { filters: [rule(undefined, 'Error', true)] }),
  withSettings('a direct logger', levels({ Default: 'None' }), {
    direct: ['Legacy'],
    events: [info({}), info({ logger: 'Legacy', level: 'DEBUG' }), info({ logger: 'Legacy', level: 'CRITICAL' })],
  }),
];

const EVENT_CASES: ProviderCase[] = [
  ...['ALL', 'TRACE', 'DEBUG', 'CRITICAL', 'FATAL'].map((level) =>
    withConfig(`root at ${level}`, config({ level, pattern: '%level ' })),
  ),
  withConfig('a filter for CRITICAL', config({ pattern: '%level ', inAppender: ONLY_CRITICAL })),
  ...['Critical', 'Error'].map((overrideCritical) =>
    withConfig(`OverrideCriticalLevelWith ${overrideCritical}`, BRIEF, { overrideCritical }),
  ),
  withConfig('empty messages', config({ pattern: '[%m]%exception' }), {
    events: [info({ message: '' }), info({ message: ' ' }), info({ message: '', exception: { message: 'e' } })],
  }),
  withConfig('scopes', config({ pattern: '%property{scope}|%property{user}|%ndc%n' }), {
    events: [
      info({ scopes: ['order 7'] }),
      info({ scopes: ['a', { user: 'ada' }, 'b', { user: 'bob', scope: 'c' }] }),
      info({}),
    ],
  }),
];

const DECLARED = ['Shop.Orders', 'Shop'];
const CATEGORIES = [
  'Default',
  'Shop',
  'Shop.',
  'Shop*',
  '*.Api',
  'S*Api',
  'Shop.Orders',
  'Shop.Cart.*',
  'O',
  '*',
  '*g',
];

function generated(seed: number): ProviderCase {
  const random = new Random(`provider ${seed}`);
  const spelled = (text: string): string => random.pick([text, text, text.toLowerCase(), text.toUpperCase()]);
  const section = (chance: number): object => ({
    LogLevel: Object.fromEntries(
      CATEGORIES.filter(() => random.chance(chance)).map((name) => [spelled(name), spelled(random.pick(LOG_LEVELS))]),
    ),
  });
  const settings = (): string => logging({ ...section(0.25), [PROVIDER_TYPE]: section(0.05), Log4Net: section(0.1) });
  const loggers = DECLARED.filter(() => random.chance(0.2)).map(
    (name) => `<logger name="${name}"><level value="${random.pick(['DEBUG', 'WARN', 'CRITICAL'])}"/></logger>`,
  );
  const filter = (): Filter =>
    random.chance(0.3)
      ? minimum(random.pick(LOG_LEVELS))
      : rule(random.maybe(0.9, CATEGORIES), random.pick(LOG_LEVELS), random.chance(0.2));
  return withSettings(`generated ${seed}`, settings(), {
    files: {
      'log4net.config': BRIEF.replace('<root>', `${loggers.join('')}<root>`),
      'appsettings.Staging.json': settings(),
    },
    environment: random.pick(['Staging', 'Production']),
    filters: random.several(0, 3, filter),
  });
}

export const CASES: ProviderCase[] = [
  ...RULE_CASES,
  ...EVENT_CASES,
  ...Array.from({ length: 150 }, (_, seed) => generated(seed)),
];

/** Files of several shapes, each read with and without Watch. */
export const SHAPE_CASES: ProviderCase[] = Object.entries({
  'a bare root': BRIEF,
  'a root with a namespace': BRIEF.replace('<log4net>', '<log4net xmlns="urn:log4net">'),
  'a root of <configuration>': `<configuration>${BRIEF}</configuration>`,
  'a DOCTYPE': `<!DOCTYPE log4net>${BRIEF}`,
}).flatMap(([name, text]) => [withConfig(name, text), withConfig(`${name}, watched`, text, { watch: true })]);
