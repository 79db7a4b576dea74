import { BUILT_IN_LEVELS } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import type { Host } from '../config/host';
import { customLevelValue, meaningIn, OUTSIDE_SECTION, type ElementKind, type Meaning } from '../config/tag-meaning';
import { decodeText } from '../xml/values';
import { attributeOf, scan, slice, type Scan, type ScannedElement } from './scan';

/** A text that may be half typed, with its elements, their meanings, and the host that it runs on. */
export interface ScannedConfig extends Scan {
  text: string;
  host: Host;
  meaningOf(element: ScannedElement | undefined): Meaning;
}

/** Scans any text, and asks `config/` what each of its elements means. */
export function scanConfig(text: string, host: Host): ScannedConfig {
  const scanned = scan(text);
  const meanings = new Map<ScannedElement | undefined, Meaning>();
  const meaningOf: ScannedConfig['meaningOf'] = (element) => meanings.get(element) ?? OUTSIDE_SECTION;
  for (const element of scanned.elements) meanings.set(element, meaningIn(meaningOf(element.parent), element, host));
  return { ...scanned, text, host, meaningOf };
}

export function elementsOf(source: ScannedConfig, kind: ElementKind): ScannedElement[] {
  return source.elements.filter((element) => source.meaningOf(element).kind === kind);
}

export function settingsIn(source: ScannedConfig, owner: ScannedElement | undefined, name: string): ScannedElement[] {
  return owner?.children.filter((child) => source.meaningOf(child).info?.name === name) ?? [];
}

/** The text that an element gives one of its settings. */
export function valueIn(source: ScannedConfig, owner: ScannedElement, name: string): string | undefined {
  const setting = settingsIn(source, owner, name).at(-1);
  if (!setting) return undefined;
  const texts = setting.texts.map((range) => slice(source.text, range));
  return attributeOf(setting, 'value')?.value ?? decodeText(texts.join('')).trim();
}

/** The built-in levels and the file's own, in rising order. */
export function levelsIn(source: ScannedConfig): Level[] {
  const levels = new Map(BUILT_IN_LEVELS.map((level) => [level.name, level]));
  for (const entry of elementsOf(source, 'log4net').flatMap((section) => settingsIn(source, section, 'level'))) {
    const name = valueIn(source, entry, 'name');
    if (!name) continue;
    const given = Number.parseInt(valueIn(source, entry, 'value') ?? '');
    const value = customLevelValue(Number.isNaN(given) ? undefined : given, levels.get(name.toUpperCase()));
    levels.set(name.toUpperCase(), { name, value, displayName: valueIn(source, entry, 'displayName') || name });
  }
  return [...levels.values()].sort((a, b) => a.value - b.value);
}
