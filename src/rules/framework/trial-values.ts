import { convertValue } from '../../config/convert';
import type { Host } from '../../config/host';
import type { AppenderRef, Setting, Unknown } from '../../config/model';
import { isReferenceTag } from '../../config/tags';
import { encloses } from '../../xml/range';
import type { RuleContext } from './context';
import { placedTokens, type PlacedToken } from './token-places';

/** An unknown, and values that it may well have. They differ in the ways that could change a verdict. */
export interface Trial extends Unknown {
  /** How the config spells it. */
  written: string;
  /** A word that no config has, for a place that takes any text. */
  word: string;
  values: string[];
}

const LEVELS = ['ALL', 'INFO', 'ERROR', 'OFF'];
const SWITCHES = ['true', 'false'];
const FOREIGN_TYPES = ['Deployed, Library'];
const MAIL_ADDRESSES = ['to', 'from', 'cc', 'bcc', 'replyTo'];

function valuesOfKind({ configuration }: RuleContext, { info }: Setting, word: string): string[] {
  if (!info) return [word];
  const { name, value } = info;
  if (value.kind === 'level') return LEVELS;
  if (value.kind === 'boolean') return SWITCHES;
  if (value.kind === 'integer') return ['1', '0', '25', '4000', '-1'];
  if (value.kind === 'enum') return value.flags ? Object.keys(value.members).slice(-2) : Object.keys(value.members);
  if (value.kind === 'encoding') return ['utf-8', 'utf-16'];
  if (value.kind === 'object' || (value.kind === 'text' && value.use === 'pattern'))
    return [word, '%date %level %logger %message %exception%newline'];
  if (value.kind !== 'text') return [word];
  if (value.use === 'size') return ['10MB', '1GB', '10', '500', 'MB'];
  if (value.use === 'datePattern') return ['yyyyMMdd', 'yyyyMMddHH'];
  if (value.use === 'path') return [word, `${word}.log`];
  if (MAIL_ADDRESSES.includes(name)) return [`${word}@example.com`, word];
  if (name === 'loggerToMatch') return [word, ...configuration.loggers.flatMap((logger) => logger.name ?? [])];
  return [word, ...(value.choices ?? [])];
}

/** Leaves out the values that do not fit the text around the unknown, as 10MB does not in `$(Size)MB`. */
function valuesOfSetting(context: RuleContext, setting: Setting, written: string, word: string): string[] {
  const { info, text } = setting;
  const values = valuesOfKind(context, setting, word);
  if (!info || !text?.includes(written)) return values;
  const fitting = values.filter((value) => {
    const filled = text.replaceAll(written, value);
    return convertValue(filled, info, context.configuration.levels, context.host).kind !== 'refusal';
  });
  return fitting.length > 0 ? fitting : values;
}

/** What the token must be for its attribute to spell each of these names. */
function valuesSpelling(names: string[], { attribute, text }: PlacedToken): string[] {
  const [before = '', after = ''] = attribute?.value.split(text) ?? [];
  return names
    .filter((name) => name.startsWith(before) && name.endsWith(after) && name !== attribute?.value)
    .map((name) => name.slice(before.length, name.length - after.length));
}

/** The values of a token that is not in the value of a setting. */
function valuesOfAttribute({ configuration, settings }: RuleContext, token: PlacedToken): string[] {
  const { element, attribute } = token;
  const { loggers, appenders } = configuration;
  const refs = (): AppenderRef[] => [...loggers, ...appenders].flatMap((owner) => owner.refs);
  if (attribute?.name === 'ref' && isReferenceTag(element)) {
    if (appenders.some(({ name }) => name === attribute.value)) return [];
    const others = appenders.filter((one) => !encloses(one.element.range, token.range));
    const targets = new Set(refs().map(({ target }) => target));
    const spare = others.filter((one) => !targets.has(one));
    const names = (spare.length > 0 ? spare : others).map(({ name }) => name);
    return valuesSpelling(names, token);
  }
  if (attribute?.name === 'name' && element.name === 'appender') {
    const missing = refs()
      .filter(({ target }) => !target)
      .map(({ name }) => name);
    return valuesSpelling(missing, token);
  }
  if (attribute?.name === 'name' && loggers.some((logger) => logger.element === element)) {
    const prefixes = settings.filter(({ setting }) => setting.info?.name === 'loggerToMatch');
    return valuesSpelling(
      prefixes.map(({ setting }) => setting.resolved ?? ''),
      token,
    );
  }
  if (attribute?.name === 'type' || attribute?.name === 'renderingClass') return FOREIGN_TYPES;
  if (attribute?.name === 'additivity') return SWITCHES;
  return attribute?.name === 'threshold' ? LEVELS : [];
}

function spellingOf({ kind, name }: Unknown, tokens: readonly PlacedToken[]): string {
  if (kind === 'token') return tokens.find((token) => token.name === name)?.text ?? name;
  if (kind === 'env') return `\${${name}}`;
  if (kind === 'type') return name;
  return kind === 'converter' ? `%${name}` : `%${kind}{${name}}`;
}

/** A trial for each unknown of these kinds in the `<log4net>` element. */
export function trialsOf(context: RuleContext, kinds: readonly Unknown['kind'][]): Trial[] {
  const tokens = placedTokens(context);
  const trials = new Map<string, Trial>();
  function add(unknown: Unknown, valuesFor: (trial: Trial) => string[]): void {
    if (!kinds.includes(unknown.kind)) return;
    const key = `${unknown.kind} ${unknown.name}`;
    const word = `Zq${trials.size}${unknown.kind}Qz`;
    const trial = trials.get(key) ?? { ...unknown, written: spellingOf(unknown, tokens), word, values: [] };
    trials.set(key, trial);
    // Where an unknown is used twice, the place that does not take just any text decides.
    if ((trial.values[0] ?? trial.word) !== trial.word) return;
    const values = valuesFor(trial);
    if (values.length > 0) trial.values = values;
  }
  for (const { setting } of context.settings) {
    const unset = setting.lookups.filter(({ found }) => !found).map(({ source, name }) => ({ kind: source, name }));
    for (const unknown of [...unset, ...(setting.standIns ?? [])])
      add(unknown, ({ written, word }) => valuesOfSetting(context, setting, written, word));
  }
  for (const token of openTokensInSection(context)) {
    const isName = token.attribute?.name === 'ref' || token.attribute?.name === 'name';
    add({ kind: 'token', name: token.name }, ({ word }) => {
      const values = valuesOfAttribute(context, token);
      // A name may also be one that this file does not have, so no verdict may rest on the few that it has.
      return isName && values.length > 0 ? [...values, word] : values;
    });
  }
  return [...trials.values()].map((trial) => (trial.values.length > 0 ? trial : { ...trial, values: [trial.word] }));
}

/** The tokens in the `<log4net>` element that have no test value. */
export function openTokensInSection(context: RuleContext): PlacedToken[] {
  const { section } = context.configuration;
  return placedTokens(context).filter(
    ({ name, range }) => section && encloses(section.range, range) && !context.host.tokens.has(name),
  );
}

/** The host on which each unknown has the value at the same index. */
export function hostWith(host: Host, trials: readonly Trial[], values: readonly string[]): Host {
  function extended(table: ReadonlyMap<string, string> | undefined, ...kinds: Unknown['kind'][]): Map<string, string> {
    const all = new Map(table);
    for (const [index, { kind, name }] of trials.entries())
      if (kinds.includes(kind)) all.set(name, values[index] ?? '');
    return all;
  }
  return {
    ...host,
    env: extended(host.env, 'env'),
    properties: extended(host.properties, 'property'),
    appSettings: extended(host.appSettings, 'appSetting'),
    tokens: extended(host.tokens, 'token'),
    foreignTexts: extended(host.foreignTexts, 'converter', 'type'),
  };
}
