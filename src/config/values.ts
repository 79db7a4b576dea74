import { defaultOf, findSetting, isSameName, shortName } from '../catalog/catalog';
import { BUILT_IN_LEVELS } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import type { Target } from '../catalog/target';
import { findEncoding, type TextEncoding } from '../dotnet/encodings';
import { parseEnum } from '../dotnet/parsing';
import type { Range } from '../xml/range';
import type { Component, Setting } from './model';

/** Anything with settings: a component, a logger, the configuration. */
export type Owner = Pick<Component, 'settings' | 'type'>;

function sets({ info, name: given }: Setting, name: string): boolean {
  return isSameName(info?.name ?? given, name);
}

/** Every element that sets `name`, in document order, whether log4net applies it or not. */
export function settingsNamed(owner: Owner, name: string): Setting[] {
  return owner.settings.filter((setting) => sets(setting, name));
}

/** The element in force: the last one that log4net applies. */
export function settingOf(owner: Owner, name: string): Setting | undefined {
  return owner.settings.findLast((setting) => setting.value !== undefined && sets(setting, name));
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
export function textOf(owner: Owner, name: string, target: Target): string | undefined {
  const setting = settingOf(owner, name);
  if (!setting) return defaultText(owner, name, target);
  return setting.value?.kind === 'text' ? setting.value.text : setting.resolved;
}

export function flagOf(owner: Owner, name: string, target: Target): boolean {
  const value = settingOf(owner, name)?.value;
  return value?.kind === 'boolean' ? value.flag : defaultText(owner, name, target) === 'true';
}

/** Of an integer or an enum; 0 when it has no default. */
export function numberOf(owner: Owner, name: string, target: Target): number {
  const value = settingOf(owner, name)?.value;
  if (value?.kind === 'number') return value.number;
  const type = owner.type && findSetting(owner.type.settings, name)?.value;
  const text = defaultText(owner, name, target) ?? '0';
  return type?.kind === 'enum' ? parseEnum(text, type.members, target) : Number(text);
}

export function levelOf(owner: Owner, name: string, target: Target): Level | undefined {
  const value = settingOf(owner, name)?.value;
  if (value?.kind === 'level') return value.level;
  const text = defaultText(owner, name, target);
  return BUILT_IN_LEVELS.find((level) => level.name === text);
}

export function encodingOf(owner: Owner, name: string, target: Target): TextEncoding | undefined {
  const value = settingOf(owner, name)?.value;
  if (value?.kind === 'encoding') return value.encoding;
  const text = defaultText(owner, name, target);
  return text === undefined ? undefined : findEncoding(text, target);
}

/** The objects of a list that log4net applies. */
export function objectsOf(owner: Owner, name: string): Component[] {
  return settingsNamed(owner, name).flatMap(({ value }) => (value?.kind === 'object' ? [value.component] : []));
}

export function objectOf(owner: Owner, name: string): Component | undefined {
  return objectsOf(owner, name).at(-1);
}

/** An appender's filters in the order in which they are asked. Only the last one keeps a `<next>` of its own. */
export function filterChain(owner: Owner): Component[] {
  const chain = objectsOf(owner, 'filter');
  for (let next = chain.at(-1); (next = next && objectOf(next, 'next'));) chain.push(next);
  return chain;
}

/** Such as FileAppender. Empty for a type that the catalog lacks. */
export const shortNameOf = (component: Component | undefined): string => shortName(component?.type?.name ?? '');
