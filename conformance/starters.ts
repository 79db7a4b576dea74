import { typesFor } from '../src/catalog/catalog';
import type { Role, TypeInfo } from '../src/catalog/schema';
import type { Target } from '../src/catalog/target';
import { readConfiguration } from '../src/config/read';
import type { FilterMatch, Intent } from '../src/editing/intent';
import { planEdit } from '../src/editing/plan';
import { missingTypeOf } from '../src/editing/purposes/fitting';
import type { PurposeId } from '../src/editing/purposes/purpose';
import { PURPOSES } from '../src/editing/purposes/purposes';
import { resolveHost } from '../src/engine/host';
import { parseXml } from '../src/xml/parse';
import { applyEdits } from '../src/xml/range';
import { builds, hostOf, type Build } from './builds';
import type { Input, JsonObject } from './scenario-json';

/** A config as the forms make it, with the builds that offer its type. */
export interface StarterCase extends Input {
  readonly name: string;
  readonly os: Target['os'];
  readonly builds: Build[];
}

const BLANK = '<log4net>\n  <root>\n    <level value="DEBUG" />\n  </root>\n</log4net>\n';
const CONSOLE = 'log4net.Appender.ConsoleAppender';
const OWNER = { appender: 'A' };
const APPENDER = { owner: OWNER, path: [] };
const STEPS = ['INFO', 'ERROR'].map((level) => ({ log: { logger: 'Shop', level, message: 'hello' } }));

const addAppender = (type: string): Intent => ({ kind: 'addAppender', name: 'A', type, attachTo: { logger: null } });

const FORWARD: Intent[] = [
  { kind: 'addAppender', name: 'Target', type: CONSOLE },
  { kind: 'attach', to: OWNER, appender: 'Target' },
];

const replace = (setting: string, type: string): Intent[] => [
  { kind: 'removeObject', object: { owner: OWNER, path: [{ setting, index: 0 }] } },
  { kind: 'addObject', object: APPENDER, setting, type },
];

const RECIPES: [Role, (type: TypeInfo) => Intent[]][] = [
  ['appender', ({ name, traits }) => [addAppender(name), ...(traits?.includes('forwards') ? FORWARD : [])]],
  ['layout', ({ name }) => [addAppender(CONSOLE), ...replace('layout', name)]],
  [
    'evaluator',
    ({ name }) => [
      addAppender('log4net.Appender.BufferingForwardingAppender'),
      ...FORWARD,
      ...replace('evaluator', name),
    ],
  ],
];

function carryOut(text: string, intent: Intent, target: Target): string {
  const parsed = parseXml(text);
  if (!parsed.ok) throw new Error(parsed.error.message);
  const host = resolveHost(target, parsed.document);
  const plan = planEdit({ text, configuration: readConfiguration(parsed.document, host), host }, intent);
  if (!plan.ok) throw new Error(plan.reason);
  return applyEdits(text, plan.edits);
}

/** One case for each type that the forms offer, and one more where a build gets another config for it. */
function typeCases(): StarterCase[] {
  const cases: StarterCase[] = [];
  for (const [role, intentsFor] of RECIPES)
    for (const build of builds)
      for (const type of typesFor(role, { ...hostOf(build), os: 'linux' })) {
        const os = type.needsOs ?? 'linux';
        const config = intentsFor(type).reduce((text, next) => carryOut(text, next, { ...hostOf(build), os }), BLANK);
        const stem = type.name.replace(/^log4net\.\w+\./, '');
        const name = cases.some((other) => other.name === stem) ? `${stem}-${build}` : stem;
        const host = os === 'windows' ? { os, baseDirectory: 'C:\\app' } : undefined;
        const same = cases.find((other) => other.config === config && other.name.startsWith(stem));
        if (same) same.builds.push(build);
        else cases.push({ name, os, builds: [build], config, scenario: { host, steps: STEPS } });
      }
  return cases;
}

const event = (logger: string, level: string, message: string): JsonObject => ({ log: { logger, level, message } });

const SHOP_STEPS = [
  event('Shop.Orders', 'DEBUG', 'Cart loaded'),
  event('Shop.Orders', 'INFO', 'Order 17 placed'),
  event('NHibernate.SQL', 'INFO', 'Mapping read'),
  event('NHibernate.Cache', 'WARN', 'No cache is set'),
  event('Audit.Prices', 'INFO', 'Price of item 4 changed'),
  event('Shop.Orders', 'ERROR', 'Card declined'),
  event('Shop', 'FATAL', 'The database is gone'),
];

const MATCHES: FilterMatch[] = [
  { by: 'level', level: 'ERROR' },
  { by: 'logger', prefix: 'Shop' },
  { by: 'message', text: 'Card' },
  { by: 'property', key: 'log4net:HostName', text: 'elsewhere' },
];

const filter = (mode: 'only' | 'drop', match: FilterMatch): Intent => ({
  kind: 'addFilter',
  object: APPENDER,
  mode,
  match,
});

const purpose = (id: PurposeId, answers = {}): Intent => ({ kind: 'addPurpose', purpose: id, answers });

type Sequence = [name: string, start: string, intents: Intent[]];

/** What Add and the filter menu make. e2e/building.spec.ts makes `six-purposes` in the browser, to the byte. */
const SEQUENCES: Sequence[] = [
  ...Object.keys(PURPOSES).map((id): Sequence => [
    `purpose-${id}`,
    BLANK,
    [addAppender(CONSOLE), purpose(id as PurposeId)],
  ]),
  ...MATCHES.flatMap((match) =>
    (['only', 'drop'] as const).map((mode): Sequence => [
      `${mode}-${match.by}`,
      BLANK,
      [addAppender(CONSOLE), filter(mode, match)],
    ]),
  ),
  [
    'filters-combined',
    BLANK,
    [
      addAppender(CONSOLE),
      filter('only', { by: 'levels', min: 'INFO', max: 'ERROR' }),
      filter('only', { by: 'logger', prefix: 'Shop' }),
      filter('only', { by: 'logger', prefix: 'Audit' }),
      filter('drop', { by: 'message', text: 'Card' }),
    ],
  ],
  [
    'six-purposes',
    '<log4net />\n',
    [
      purpose('console'),
      purpose('daily-file'),
      purpose('error-file'),
      purpose('mail', { level: 'FATAL' }),
      purpose('silence'),
      purpose('audit'),
    ],
  ],
];

/** One case for each sequence of edits, and one more where a build gets another config from it. */
function sequenceCases([stem, start, intents]: Sequence): StarterCase[] {
  const cases: StarterCase[] = [];
  for (const build of builds) {
    const target: Target = { ...hostOf(build), os: 'linux' };
    if (intents.some((next) => next.kind === 'addPurpose' && missingTypeOf(PURPOSES[next.purpose], target))) continue;
    const config = intents.reduce((text, next) => carryOut(text, next, target), start);
    const same = cases.find((other) => other.config === config);
    const name = cases.length > 0 ? `${stem}-${build}` : stem;
    if (same) same.builds.push(build);
    else cases.push({ name, os: 'linux', builds: [build], config, scenario: { steps: SHOP_STEPS } });
  }
  return cases;
}

export function starterCases(): StarterCase[] {
  return [...typeCases(), ...SEQUENCES.flatMap(sequenceCases)];
}
