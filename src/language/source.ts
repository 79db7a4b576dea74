import { findSetting, findType, LOGGER, REPOSITORY } from '../catalog/catalog';
import { BUILT_IN_LEVELS } from '../catalog/levels';
import type { Level, SettingInfo, TypeInfo } from '../catalog/schema';
import { APPENDER_SETTINGS } from '../catalog/types/shared-settings';
import type { Host } from '../config/host';
import { resolveType } from '../config/type-names';
import { decodeText } from '../xml/values';
import { attributeOf, scan, slice, type Element, type Scan } from './scan';

export type Kind = 'outside' | 'log4net' | 'root' | 'logger' | 'appender' | 'appender-ref' | 'renderer' | 'setting';

/** What an element is to log4net, judged by its tag and its ancestors alone, so that it holds in broken XML. */
export interface Meaning {
  kind: Kind;
  /** The setting that it gives, in any build. */
  info?: SettingInfo;
  /** The built-in type that it makes. */
  type?: TypeInfo;
  /** What its children may set, in any build. */
  settings: readonly SettingInfo[];
}

/** A text that may be half typed, and what it runs as. */
export interface Source extends Scan {
  text: string;
  host: Host;
  meaningOf(element: Element | undefined): Meaning;
}

const OUTSIDE: Meaning = { kind: 'outside', settings: [] };

const localName = ({ name }: Element): string => name.slice(name.indexOf(':') + 1);

export const isParam = (element: Element): boolean => localName(element) === 'param';

export function settingNameOf(element: Element): string {
  return (isParam(element) && attributeOf(element, 'name')?.value) || localName(element);
}

function meaningIn(parent: Meaning, element: Element, host: Host): Meaning {
  const name = localName(element);
  if (parent.kind === 'outside')
    return element.name === 'log4net' ? { kind: 'log4net', settings: REPOSITORY.settings } : OUTSIDE;
  if (name === 'appender-ref') return { kind: name, settings: [] };
  if (parent.kind === 'log4net') {
    if (name === 'renderer') return { kind: name, settings: [] };
    if (name === 'root') return { kind: name, settings: LOGGER.settings };
    if (name === 'logger' || name === 'category') return { kind: 'logger', settings: LOGGER.settings };
  }
  const typeName = attributeOf(element, 'type')?.value;
  const declared = typeName ? resolveType(typeName, host).type : undefined;
  if (name === 'appender')
    return { kind: name, type: declared, settings: declared?.role === name ? declared.settings : APPENDER_SETTINGS };
  const isPriority = name === 'priority' && parent.settings === LOGGER.settings;
  const info = findSetting(parent.settings, isPriority ? 'level' : settingNameOf(element));
  const type = !typeName && info?.value.kind === 'object' ? findType(info.value.type ?? '') : declared;
  return { kind: 'setting', info, type, settings: type?.settings ?? [] };
}

export function readSource(text: string, host: Host): Source {
  const scanned = scan(text);
  const meanings = new Map<Element | undefined, Meaning>();
  const meaningOf: Source['meaningOf'] = (element) => meanings.get(element) ?? OUTSIDE;
  for (const element of scanned.elements) meanings.set(element, meaningIn(meaningOf(element.parent), element, host));
  return { ...scanned, text, host, meaningOf };
}

export function elementsOf(source: Source, kind: Kind): Element[] {
  return source.elements.filter((element) => source.meaningOf(element).kind === kind);
}

export function settingsIn(source: Source, owner: Element | undefined, name: string): Element[] {
  return owner?.children.filter((child) => source.meaningOf(child).info?.name === name) ?? [];
}

/** The text that an element gives one of its settings. */
export function valueIn(source: Source, owner: Element, name: string): string | undefined {
  const setting = settingsIn(source, owner, name).at(-1);
  if (!setting) return undefined;
  const texts = setting.texts.map((range) => slice(source.text, range));
  return attributeOf(setting, 'value')?.value ?? decodeText(texts.join('')).trim();
}

/** The built-in levels and the file's own, in rising order. */
export function levelsIn(source: Source): Level[] {
  const levels = new Map(BUILT_IN_LEVELS.map((level) => [level.name, level]));
  for (const entry of elementsOf(source, 'log4net').flatMap((section) => settingsIn(source, section, 'level'))) {
    const name = valueIn(source, entry, 'name');
    if (!name) continue;
    const given = Number.parseInt(valueIn(source, entry, 'value') ?? '');
    const value = Number.isNaN(given) || given === -1 ? (levels.get(name.toUpperCase())?.value ?? -1) : given;
    levels.set(name.toUpperCase(), { name, value, displayName: valueIn(source, entry, 'displayName') || name });
  }
  return [...levels.values()].sort((a, b) => a.value - b.value);
}
