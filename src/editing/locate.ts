import { findSetting, LOGGER, REPOSITORY, shortName } from '../catalog/catalog';
import type { SettingInfo } from '../catalog/schema';
import { existsIn } from '../catalog/target';
import { APPENDER_SETTINGS } from '../catalog/types/shared-settings';
import type { AppenderId, LoggerName } from '../config/lookup';
import type { AppenderConfig, Component, Configuration, LoggerConfig, Setting } from '../config/model';
import { settingsNamed } from '../config/values';
import type { XmlElement } from '../xml/tree';
import { Refusal, type Draft } from './draft';
import type { ObjectPath } from './intent';

export const describeLogger = (name: LoggerName): string => (name === null ? 'Root' : `The logger ${name}`);

export function sectionOf({ configuration }: Draft): XmlElement {
  if (!configuration.section) throw new Refusal('The file has no <log4net> element.');
  return configuration.section;
}

export function declarationsOf({ configuration }: Draft, name: LoggerName): LoggerConfig[] {
  return configuration.loggers.filter((logger) => logger.name === name);
}

/** Finds the last declaration of a logger, because that one alone decides its appenders and its additivity. */
export function loggerAt(draft: Draft, name: LoggerName): LoggerConfig {
  const logger = declarationsOf(draft, name).at(-1);
  if (!logger) throw new Refusal(`${describeLogger(name)} is not in the file.`);
  return logger;
}

export function appendersNamed({ configuration }: Draft, name: string): AppenderConfig[] {
  return configuration.appenders.filter((appender) => appender.name === name);
}

export function appenderAt(draft: Draft, { appender: name, nth = 0 }: AppenderId): AppenderConfig {
  const appender = appendersNamed(draft, name)[nth];
  if (!appender) throw new Refusal(`There is no appender named "${name}".`);
  return appender;
}

/**
 * Presents an appender, a logger or the repository as a component, so that one code path edits the settings of all
 * three.
 */
function ownerAt(draft: Draft, owner: ObjectPath['owner']): Component {
  if ('appender' in owner) return appenderAt(draft, owner);
  const builtIn = { typeName: '', origin: 'built-in' } as const;
  if ('repository' in owner)
    return { ...builtIn, type: REPOSITORY, element: sectionOf(draft), settings: draft.configuration.settings };
  const { element, levelSettings, settings } = loggerAt(draft, owner.logger);
  return { ...builtIn, type: LOGGER, element, settings: [...levelSettings, ...settings] };
}

/**
 * Follows a path to its last step. Returns the setting there, the list of settings with its name, and the object that
 * holds them.
 */
export function itemAt(
  draft: Draft,
  { owner, path }: ObjectPath,
): { parent: Component; list: Setting[]; item: Setting } {
  const step = path.at(-1);
  if (!step) throw new Refusal('This is not a nested object.');
  const parent = objectAt(draft, { owner, path: path.slice(0, -1) });
  const list = settingsNamed(parent, step.setting);
  const item = list[step.index];
  if (!item) throw new Refusal(`That ${step.setting} is no longer in the file.`);
  return { parent, list, item };
}

/** Finds the object at a path. An element that describes no object yet is treated as an empty one. */
export function objectAt(draft: Draft, object: ObjectPath): Component {
  if (object.path.length === 0) return ownerAt(draft, object.owner);
  const { component, element } = itemAt(draft, object).item;
  return component ?? { element, typeName: '', origin: 'foreign', settings: [] };
}

/** Extends a path by one step. */
export function inside({ owner, path }: ObjectPath, setting: string, index: number): ObjectPath {
  return { owner, path: [...path, { setting, index }] };
}

/** Returns the catalog's entry for a setting, if it has one. Refuses a name that a built-in type does not have. */
export function checkSettingName(draft: Draft, owner: Component, name: string): SettingInfo | undefined {
  if (name.trim() === '') throw new Refusal('A setting needs a name.');
  const isAppender = 'refs' in owner;
  const info = findSetting(owner.type?.settings ?? (isAppender ? APPENDER_SETTINGS : []), name);
  if (info && existsIn(info, draft.host)) return info;
  if (owner.origin === 'built-in' && settingsNamed(owner, name).length === 0)
    draft.refuseUnlessForced(`${shortName(owner.type?.name ?? '')} has no setting ${name} in this build of log4net.`);
  return undefined;
}

/** Every setting in the file, at any depth. */
export function allSettings({ settings, loggers, appenders }: Configuration): Setting[] {
  const found = [
    ...settings,
    ...loggers.flatMap((logger) => [...logger.levelSettings, ...logger.settings]),
    ...appenders.flatMap((appender) => appender.settings),
  ];
  // The loop also visits what it appends. A layout written as one element shares that element with its pattern.
  for (const { component, element } of found)
    found.push(...(component?.settings.filter((nested) => nested.element !== element) ?? []));
  return found;
}
