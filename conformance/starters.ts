import { typesFor } from '../src/catalog/catalog';
import type { Role, TypeInfo } from '../src/catalog/schema';
import type { Target } from '../src/catalog/target';
import { readConfiguration } from '../src/config/read';
import type { Intent } from '../src/editing/intent';
import { planEdit } from '../src/editing/plan';
import { resolveHost } from '../src/engine/host';
import { parseXml } from '../src/xml/parse';
import { applyEdits } from '../src/xml/range';
import { builds, hostOf, type Build } from './builds';
import type { Input } from './scenario-json';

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

const addFilter = (type?: string): Intent => ({ kind: 'addObject', object: APPENDER, setting: 'filter', type });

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
  // DenyAllFilter goes behind a filter that accepts something, since alone it would silence its appender.
  [
    'filter',
    ({ name }) => [addAppender(CONSOLE), ...(name.endsWith('DenyAllFilter') ? [addFilter()] : []), addFilter(name)],
  ],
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
export function starterCases(): StarterCase[] {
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
