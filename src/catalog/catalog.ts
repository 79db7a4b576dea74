import { hasBehaviour } from './behaviours/behaviours';
import type { Role, SettingInfo, Starter, Trait, TypeInfo } from './schema';
import { existsIn, type Target } from './target';
import { CONSOLE_TYPES } from './types/consoles';
import { DATABASE_TYPES } from './types/database';
import { DIAGNOSTIC_TYPES } from './types/diagnostics';
import { FILE_TYPES } from './types/files';
import { FILTER_TYPES } from './types/filters';
import { LAYOUT_TYPES } from './types/layouts';
import { LIBRARY_APPENDERS, MICRO_KNIGHTS_PARAMETER } from './types/libraries';
import { MAIL_TYPES } from './types/mail';
import { NETWORK_TYPES } from './types/network';
import { LOGGER as LOGGER_ENTRY, REPOSITORY as REPOSITORY_ENTRY, SUPPORT_TYPES } from './types/repository';
import { ROUTING_TYPES } from './types/routing';

const ENTRIES = [
  ...CONSOLE_TYPES,
  ...FILE_TYPES,
  ...ROUTING_TYPES,
  ...MAIL_TYPES,
  ...DATABASE_TYPES,
  ...DIAGNOSTIC_TYPES,
  ...NETWORK_TYPES,
  ...FILTER_TYPES,
  ...LAYOUT_TYPES,
  ...SUPPORT_TYPES,
];

/** Every type of any build that a config can name, the most used first. */
export const TYPES: readonly TypeInfo[] = ENTRIES;
export const LOGGER: TypeInfo = LOGGER_ENTRY;
export const REPOSITORY: TypeInfo = REPOSITORY_ENTRY;

type Entry = (typeof ENTRIES)[number] | typeof LOGGER_ENTRY | typeof REPOSITORY_ENTRY;

/**
 * The name of any setting in the catalog. The compiler infers it from the entries, so the files in types/ check their
 * lists with `satisfies`: an annotation would widen the names to `string`.
 */
export type SettingName = Entry['settings'][number]['name'];

const typesByName = new Map([...TYPES, MICRO_KNIGHTS_PARAMETER].map((type) => [type.name.toLowerCase(), type]));

/** Finds a type of any build by its full name without an assembly, in any letter case. */
export function findType(name: string): TypeInfo | undefined {
  return typesByName.get(name.toLowerCase());
}

/** Finds one of the few appenders from other libraries that the catalog describes. They are not among `TYPES`. */
export function findLibraryAppender(name: string): TypeInfo | undefined {
  return LIBRARY_APPENDERS.find((type) => isSameName(type.name, name));
}

/** The name without its namespace or outer class. */
export function shortName(typeName: string): string {
  return typeName
    .replace(/,.*/s, '')
    .trim()
    .replace(/^.*[.+]/s, '');
}

/** A setting's name as `<param>` usually spells it. */
export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export function hasTrait(type: TypeInfo | undefined, trait: Trait): boolean {
  return type?.traits?.includes(trait) ?? false;
}

export function canServeAs(type: TypeInfo, role: Role): boolean {
  return type.role === role || (role === 'rawLayout' && type.role === 'layout');
}

/** The types that the forms offer for a role. Those that need another system are included; see their `needsOs`. */
export function typesFor(role: Role, target: Target): TypeInfo[] {
  const works = (type: TypeInfo): boolean =>
    existsIn(type, target) && !(type.failsWith && hasBehaviour(target, type.failsWith));
  return TYPES.filter((type) => canServeAs(type, role) && !type.internal && works(type));
}

/** The setting without the members of its enum that the target's build lacks. */
export function settingIn(target: Target, setting: SettingInfo): SettingInfo {
  const { value } = setting;
  if (value.kind !== 'enum' || !value.requires) return setting;
  const members = Object.entries(value.members).filter(([name]) =>
    existsIn({ requires: value.requires?.[name] }, target),
  );
  return { ...setting, value: { ...value, members: Object.fromEntries(members) } };
}

export function settingsOf(type: TypeInfo, target: Target): SettingInfo[] {
  return type.settings.filter((setting) => existsIn(setting, target)).map((setting) => settingIn(target, setting));
}

/** Compares names in any letter case. Most names differ in length, which spares making them lower case. */
export function isSameName(one: string, other: string): boolean {
  return one === other || (one.length === other.length && one.toLowerCase() === other.toLowerCase());
}

/** Finds a setting of any build. A list also answers to the name of the method that adds to it, such as `AddFilter`. */
export function findSetting(settings: readonly SettingInfo[], name: string): SettingInfo | undefined {
  return settings.find(
    (setting) => isSameName(setting.name, name) || (setting.repeats === true && isSameName(`add${setting.name}`, name)),
  );
}

export function defaultOf(setting: SettingInfo, target: Target): string | undefined {
  const special = setting.defaultWith;
  return special && hasBehaviour(target, special.behaviour) ? special.value : setting.default;
}

/** Fits the starters of a type to the target's build, and leaves out those for settings that it lacks. */
export function startersIn(target: Target, type: TypeInfo | undefined, starters: readonly Starter[]): Starter[] {
  return starters
    .filter(
      (starter) => existsIn(starter, target) && existsIn(findSetting(type?.settings ?? [], starter.name) ?? {}, target),
    )
    .map(({ valueWith, ...starter }) =>
      valueWith && hasBehaviour(target, valueWith.behaviour) ? { ...starter, value: valueWith.value } : starter,
    );
}

/**
 * log4net takes an element for a call to any method of one argument. These take objects that no config can make, so
 * such an element is skipped with a warning, where any other unknown name is an error.
 */
export const INERT_METHODS: Partial<Record<Role, readonly string[]>> = {
  appender: ['append', 'doappend', 'filterevent', 'renderloggingevent'],
  layout: ['format'],
  rawLayout: ['format'],
  filter: ['decide'],
};
