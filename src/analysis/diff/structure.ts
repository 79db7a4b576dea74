import { hasTrait } from '../../catalog/catalog';
import { isWriter } from '../../config/lookup';
import type { AppenderConfig, AppenderRef, LoadedConfig, Setting } from '../../config/model';
import { tokensIn } from '../../config/unknowns';
import { addTo } from '../../text/grouping';
import type { XmlElement } from '../../xml/tree';
import { pairNamesOf, type Change, type Pair } from './change';
import { destinationOf } from './destinations';
import { formulaOf, formulaOfComponent, hasToken, isOpen } from './formulas';

const isGate = ({ info }: Setting): boolean => info?.name === 'threshold' || info?.name === 'filter';

/** The appenders that a logger leads to, whether they load or not. A token in a name or a reference may lead to any. */
function appendersInUse({ configuration: { loggers, appenders } }: LoadedConfig): {
  used: Set<AppenderConfig>;
  namesMatter: boolean;
} {
  const used = new Set(loggers.flatMap(({ refs }) => refs.flatMap(({ target }) => target ?? [])));
  for (const { refs } of used) for (const { target } of refs) if (target) used.add(target);
  const refs = [...loggers, ...used].flatMap((owner) => owner.refs);
  const namesMatter = [...refs, ...appenders].some(({ name }) => tokensIn(name).length > 0);
  return { used: namesMatter ? new Set(appenders) : used, namesMatter };
}

/** Whether the routes on this host may not be the routes everywhere. */
function hasOpenRouting(config: LoadedConfig): boolean {
  const { section, settings, loggers, appenders } = config.configuration;
  const { used, namesMatter } = appendersInUse(config);
  const deciding = [
    ...settings,
    ...loggers.flatMap((logger) => [...logger.levelSettings, ...logger.settings]),
    ...[...used].flatMap((appender) =>
      isWriter(appender) && !hasTrait(appender.type, 'buffers')
        ? appender.settings.filter(isGate)
        : appender.settings.filter(({ info }) => !isWriter(appender) || info?.value.kind !== 'text'),
    ),
  ];
  const elements = [...(section ? [section] : []), ...[...loggers, ...used].map(({ element }) => element)];
  // Routes are traced by name, and appenders that are written inline may share one.
  const built = appenders.filter(({ state }) => state === 'built').map(({ name }) => name);
  return (
    namesMatter ||
    new Set(built).size < built.length ||
    elements.some(hasToken) ||
    deciding.some((setting) => isOpen(setting, config))
  );
}

const tokenAttributes = (element: XmlElement | undefined): string[] =>
  (element?.attributes ?? [])
    .flatMap(({ name, value }) => (tokensIn(value).length > 0 ? `${name}=${value}` : []))
    .sort();

/** All that decides the routes, for each logger. `ids` gives equal appenders of the two configs one number. */
function structureOf(config: LoadedConfig, pairs: readonly Pair[], ids: Map<string, number>): Map<string, string> {
  const { configuration, host } = config;
  const { used, namesMatter } = appendersInUse(config);
  const names = pairNamesOf(pairs);
  const known = new Map<AppenderConfig, number>();
  const formulas = (settings: readonly Setting[]): string[] =>
    settings.map((setting) => `${setting.info?.name} ${formulaOf(setting, config)}`);

  function idOf(appender: AppenderConfig): number {
    const found = known.get(appender);
    if (found !== undefined) return found;
    // This ends a circle of references.
    known.set(appender, -1);
    // The other settings of an appender that writes are compared one by one.
    const own = names.has(appender) ? { ...appender, settings: appender.settings.filter(isGate) } : appender;
    const key = JSON.stringify([
      namesMatter ? appender.name : names.get(appender),
      formulaOfComponent(own, config),
      targetsOf(appender.refs),
    ]);
    const id = ids.get(key) ?? ids.size;
    ids.set(key, id);
    known.set(appender, id);
    return id;
  }

  function targetsOf(refs: readonly AppenderRef[]): unknown[] {
    const targets = refs.flatMap(({ target }) => target ?? []);
    const places = new Set(
      targets.map((target) => (isWriter(target) && target.refs.length === 0 ? destinationOf(target, host) : '')),
    );
    const keys = refs.flatMap(({ target, name }) => (target ? String(idOf(target)) : namesMatter ? `ref ${name}` : []));
    return places.size === targets.length && !places.has('') ? keys.sort() : keys;
  }

  const parts = new Map<string, unknown[]>();
  addTo(parts, '<log4net>', [
    tokenAttributes(configuration.section),
    configuration.threshold?.value,
    formulas(configuration.settings),
  ]);
  if (namesMatter) addTo(parts, 'the appenders', [...used].map(idOf).sort());
  for (const { name, element, additive, level, levelSettings, settings, refs } of configuration.loggers) {
    const open = formulas([...levelSettings, ...settings].filter((setting) => isOpen(setting, config)));
    addTo(parts, name === null ? 'root' : `the logger ${name}`, [
      tokenAttributes(element).filter((text) => !text.startsWith('name=')),
      additive,
      level?.value,
      open,
      targetsOf(refs),
    ]);
  }
  return new Map([...parts].map(([label, part]) => [label, JSON.stringify(part)]));
}

/** Where the routes depend on something unknown, the configs are alike only if they are built alike. */
export function structureChanges(before: LoadedConfig, after: LoadedConfig, pairs: readonly Pair[]): Change[] {
  if (!hasOpenRouting(before) && !hasOpenRouting(after)) return [];
  const ids = new Map<string, number>();
  const old = structureOf(before, pairs, ids);
  const now = structureOf(after, pairs, ids);
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter((label) => old.get(label) !== now.get(label))
    .map((label) => ({
      kind: 'undecided',
      text: `The configs differ in ${label} or in an appender that it leads to. The effect depends on a variable, a token or something else that is not known here.`,
    }));
}
