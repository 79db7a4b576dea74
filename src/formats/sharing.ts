import type { Runtime } from '../catalog/releases';
import { tokensIn } from '../config/tokens';
import { exportSection } from '../editing/export';
import { givesNothingAway, PLACEHOLDER } from '../editing/secrets';
import { resolveHost } from '../engine/host';
import type { HostSettings, Scenario } from '../engine/scenario';
import { applyEdits } from '../xml/range';
import type { SharedWorkspace } from './link';
import type { Omission } from './omission';
import { redact, redactValue } from './redact';
import type { KeptProject } from '../project/kept-project';
import { factsToShare, withoutFacts, withTarget } from './share-project';
import { sectionIn } from './section';

export interface ShareOptions {
  wholeFile: boolean;
  keepSecrets: boolean;
  /** The link holds what the project's folder says, with its paths and class names. */
  keepFacts?: boolean;
}

/**
 * Matches a file whose root element is the section. It works on text that is not well formed, which can be shared too.
 */
const STARTS_WITH_SECTION = /^(?:\s|<\?(?:(?!\?>)[^])*\?>|<!--(?:(?!-->)[^])*-->)*<log4net[\s>/]/;
const VARIABLE = /\$\{([^}]*)\}|%(?:env|property|P|appSetting)\{([^}]*)\}/g;
const HOST_TABLES = {
  env: 'environment',
  appSettings: 'appSettings',
  properties: 'properties',
  tokens: 'deployment tokens',
} as const;

/** The name in a match of VARIABLE, in lower case. */
const variableNameOf = ([, dollar, percent]: string[]): string => (dollar ?? percent ?? '').toLowerCase();

/**
 * Drops everything around the section. The runtime and the appSettings that the section took from there move into the
 * scenario's host, so that the output stays the same.
 */
function sectionOnly(shared: SharedWorkspace, omitted: Omission[], ofProject?: Runtime): SharedWorkspace {
  const steps = shared.scenario.steps.map((step, index) => {
    if (!('reload' in step) || STARTS_WITH_SECTION.test(step.reload)) return step;
    omitted.push({ what: 'Everything outside the log4net section', where: `step ${index + 1}` });
    try {
      return { reload: exportSection(step.reload, sectionIn(step.reload).section, 'log4net.config') };
    } catch (cause) {
      throw new Error(`Step ${index + 1}: ${(cause as Error).message}`, { cause });
    }
  });
  if (STARTS_WITH_SECTION.test(shared.text)) return { ...shared, scenario: { ...shared.scenario, steps } };

  const { document, section } = sectionIn(shared.text);
  const text = exportSection(shared.text, section, 'log4net.config');
  const { runtime, appSettings } = resolveHost(shared.scenario.host, document);
  const used = new Set([...text.matchAll(VARIABLE)].map(variableNameOf));
  const needed = [...appSettings].filter(([name]) => used.has(name.toLowerCase()));
  const host: HostSettings = {
    ...shared.scenario.host,
    runtime: shared.scenario.host?.runtime ?? ofProject ?? runtime,
  };
  if (needed.length > 0) host.appSettings = { ...Object.fromEntries(needed), ...host.appSettings };
  omitted.unshift({ what: 'Everything outside the log4net section', where: shared.name });
  const encoding = { name: 'UTF-8', bom: false };
  return { ...shared, name: 'log4net.config', text, encoding, scenario: { ...shared.scenario, host, steps } };
}

/** The variables and deployment tokens that stand where a secret would, as DB does in `<password value="${DB}" />`. */
function secretVariables(text: string): string[] {
  const names: string[] = [];
  const markOf = (index: number): string => `variable${index}mark`;
  function mark(name: string): string {
    names.push(name.toLowerCase());
    return markOf(names.length - 1);
  }
  // Each of them is replaced by a mark. The marks that redaction then removes stood where a secret would.
  const tokenMarks = tokensIn(text).map(({ name, start, end }) => ({ start, end, text: mark(name) }));
  const marked = applyEdits(text, tokenMarks).replace(VARIABLE, (...match: string[]) => mark(variableNameOf(match)));
  const kept = redact(marked).text;
  return names.filter((_, index) => !kept.includes(markOf(index)));
}

function withoutSecrets(shared: SharedWorkspace, omitted: Omission[]): SharedWorkspace {
  const { host, steps } = shared.scenario;
  const configs = [shared.text, ...steps.flatMap((step) => ('reload' in step ? step.reload : []))];
  const secretNames = new Set(configs.flatMap(secretVariables));

  function cleanXml(xml: string, prefix = ''): string {
    const { text, removed } = redact(xml);
    for (const { what, line, inComment } of removed)
      omitted.push({ what, where: `${prefix}line ${line}${inComment ? ', in a comment' : ''}` });
    return text;
  }

  function cleanText(name: string, value: string, where: string, isVariable: boolean): string {
    if (isVariable && secretNames.has(name.toLowerCase()) && !givesNothingAway(value)) {
      omitted.push({ what: name, where });
      return PLACEHOLDER;
    }
    const { text, removed } = redactValue(name, value);
    omitted.push(...removed.map(({ what }) => ({ what, where })));
    return text;
  }

  /** Cleans every text at any depth of a JSON value, judging each by the name of the field or entry that holds it. */
  function clean(value: unknown, name: string, where: string, isVariable = false): unknown {
    if (typeof value === 'string') return cleanText(name, value, where, isVariable);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value) && name === 'entries')
      return value.map((entry: unknown) =>
        Array.isArray(entry) ? [entry[0], clean(entry[1], String(entry[0]), where)] : clean(entry, '', where),
      );
    if (Array.isArray(value)) return value.map((item) => clean(item, name, where));
    const holdsVariables = /^(env|appSettings|tokens|\w*properties)$/i.test(name);
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, clean(item, key, where, holdsVariables)]),
    );
  }

  const text = cleanXml(shared.text);
  const settings = Object.entries(host ?? {}).map(([key, value]) => [
    key,
    clean(value, key, `Runs as, ${HOST_TABLES[key as keyof typeof HOST_TABLES] ?? key}`),
  ]);
  const scenario = {
    ...shared.scenario,
    host: host && Object.fromEntries(settings),
    steps: steps.map((step, index) =>
      'reload' in step
        ? { reload: cleanXml(step.reload, `step ${index + 1}, `) }
        : clean(step, '', `step ${index + 1}`),
    ),
  } as Scenario;
  return { ...shared, text, scenario };
}

/** What a link is to hold, and what was left out of it. */
export function prepareShare(
  whole: SharedWorkspace,
  options: ShareOptions,
  project?: KeptProject,
): { shared: SharedWorkspace; omitted: Omission[] } {
  const omitted: Omission[] = [];
  const { wholeFile, keepSecrets, keepFacts } = options;
  const own = project && !keepFacts ? withoutFacts(withTarget(whole, project), project, omitted) : whole;
  const part = wholeFile ? own : sectionOnly(own, omitted, project?.surroundings.project?.runtime?.value);
  const shared = keepSecrets ? part : withoutSecrets(part, omitted);
  if (!project || !keepFacts) return { shared, omitted };
  const facts = factsToShare(project, { isWholeFile: part.text === whole.text, keepSecrets }, omitted);
  return { shared: { ...shared, project: facts }, omitted };
}
