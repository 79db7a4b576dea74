import { defaultOf, findSetting, isSameName, shortName, type SettingName } from '../catalog/catalog';
import { BUILT_IN_LEVELS } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import type { Target } from '../catalog/target';
import { findEncoding, type TextEncoding } from '../dotnet/encodings';
import { parseEnum } from '../dotnet/parsing';
import type { Range } from '../xml/range';
import type { Component, Setting } from './model';

/** Anything with settings: a component, a logger, the configuration. */
export type Owner = Pick<Component, 'settings' | 'type'>;

/**
 * A name that is written in the code must be one of the catalog's, so that a slip fails to compile. A plain `string`
 * passes, since a name may also come from the user's file, where a type from another library can have any setting.
 */
type Checked<Name extends string> = string extends Name ? Name : Name extends SettingName ? Name : SettingName;

function isNamed({ info, name: written }: Setting, name: string): boolean {
  return isSameName(info?.name ?? written, name);
}

function lastApplied(owner: Owner, name: string): Setting | undefined {
  return owner.settings.findLast((setting) => setting.value !== undefined && isNamed(setting, name));
}

function appliedObjects(owner: Owner, name: string): Component[] {
  return settingsNamed(owner, name).flatMap(({ value }) => (value?.kind === 'object' ? [value.component] : []));
}

/** Every element that sets `name`, in document order, whether log4net applies it or not. */
export function settingsNamed<Name extends string>(owner: Owner, name: Checked<Name>): Setting[] {
  return owner.settings.filter((setting) => isNamed(setting, name));
}

/** The element in force, which is the last one that log4net applies. */
export function settingOf<Name extends string>(owner: Owner, name: Checked<Name>): Setting | undefined {
  return lastApplied(owner, name);
}

/** Where a setting's value stands, or its name when it has no plain value. */
export function rangeOf(setting: Setting): Range {
  return setting.textRange ?? setting.nameRange;
}

function defaultText(owner: Owner, name: string, target: Target): string | undefined {
  const info = owner.type && findSetting(owner.type.settings, name);
  return info && defaultOf(info, target);
}

/** The value in force as text, whatever its kind, or the default. */
export function textOf<Name extends string>(owner: Owner, name: Checked<Name>, target: Target): string | undefined {
  const setting = lastApplied(owner, name);
  if (!setting) return defaultText(owner, name, target);
  return setting.value?.kind === 'text' ? setting.value.text : setting.resolved;
}

export function flagOf<Name extends string>(owner: Owner, name: Checked<Name>, target: Target): boolean {
  const value = lastApplied(owner, name)?.value;
  return value?.kind === 'boolean' ? value.flag : defaultText(owner, name, target) === 'true';
}

/** The value in force of an integer or an enum, or its default, or 0 when it has none. */
export function numberOf<Name extends string>(owner: Owner, name: Checked<Name>, target: Target): number {
  const value = lastApplied(owner, name)?.value;
  if (value?.kind === 'number') return value.number;
  const type = owner.type && findSetting(owner.type.settings, name)?.value;
  const text = defaultText(owner, name, target) ?? '0';
  return type?.kind === 'enum' ? parseEnum(text, type.members, target) : Number(text);
}

export function levelOf<Name extends string>(owner: Owner, name: Checked<Name>, target: Target): Level | undefined {
  const value = lastApplied(owner, name)?.value;
  if (value?.kind === 'level') return value.level;
  const text = defaultText(owner, name, target);
  return BUILT_IN_LEVELS.find((level) => level.name === text);
}

export function encodingOf<Name extends string>(
  owner: Owner,
  name: Checked<Name>,
  target: Target,
): TextEncoding | undefined {
  const value = lastApplied(owner, name)?.value;
  if (value?.kind === 'encoding') return value.encoding;
  const text = defaultText(owner, name, target);
  return text === undefined ? undefined : findEncoding(text, target);
}

/** The objects of a list that log4net applies. */
export function objectsOf<Name extends string>(owner: Owner, name: Checked<Name>): Component[] {
  return appliedObjects(owner, name);
}

export function objectOf<Name extends string>(owner: Owner, name: Checked<Name>): Component | undefined {
  return appliedObjects(owner, name).at(-1);
}

/** An appender's filters in the order in which they are asked. Only the last one keeps a `<next>` of its own. */
export function filterChain(owner: Owner): Component[] {
  const chain = objectsOf(owner, 'filter');
  const last = chain.at(-1);
  for (let next = last && objectOf(last, 'next'); next; next = objectOf(next, 'next')) chain.push(next);
  return chain;
}

/** The short name of a component's type, such as FileAppender. It is empty for a type that the catalog lacks. */
export const shortNameOf = (component: Component | undefined): string => shortName(component?.type?.name ?? '');
