import { settingsOf, shortName } from '../../catalog/catalog';
import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import type { SettingInfo } from '../../catalog/schema';
import type { Host } from '../../config/host';
import type { Component, Setting } from '../../config/model';
import { dateFormatOf, patternParts, type PatternPart } from '../../config/pattern-parts';
import { splitTypeName } from '../../config/type-names';
import { encodingOf, flagOf, levelOf, numberOf, objectsOf, textOf } from '../../config/values';

/** The value in force, written in one way whatever its spelling in the file. */
export function valueOf(owner: Component, { name, value: type, repeats }: SettingInfo, host: Host): string {
  switch (type.kind) {
    case 'boolean':
      return String(flagOf(owner, name, host));
    case 'integer':
      return String(numberOf(owner, name, host));
    case 'enum': {
      const number = numberOf(owner, name, host);
      return Object.keys(type.members).find((member) => type.members[member] === number) ?? String(number);
    }
    case 'level':
      return levelOf(owner, name, host)?.name ?? '';
    case 'encoding':
      return encodingOf(owner, name, host)?.name ?? '';
    case 'object': {
      const objects = objectsOf(owner, name).map((object) => signatureOf(object, host));
      return (repeats ? objects.sort().join('; ') : objects.at(-1)) ?? shortName(textOf(owner, name, host) ?? '');
    }
    default:
      return textOf(owner, name, host) ?? '';
  }
}

/** The settings that the catalog does not know, by name in lower case. */
export function foreignValuesOf({ settings }: Component, host: Host): Map<string, string> {
  const values = new Map<string, string>();
  const spell = ({ component, resolved }: Setting): string =>
    component ? signatureOf(component, host) : (resolved ?? '');
  for (const setting of settings.filter(({ info, value }) => !info && value)) {
    const name = setting.name.toLowerCase();
    values.set(name, [values.get(name) ?? [], spell(setting)].flat().join('; '));
  }
  return values;
}

/** The parts of a layout's pattern, or undefined for a component that has none. */
function partsOf(layout: Component, host: Host): PatternPart[] | undefined {
  if (layout.type?.role !== 'layout') return undefined;
  const isSimple = shortName(layout.type.name) === 'SimpleLayout';
  const pattern = isSimple ? '%level - %message%newline' : textOf(layout, 'conversionPattern', host);
  return pattern === undefined ? undefined : patternParts(pattern, layout, LAYOUT_CONVERTERS, host);
}

const mainNameOf = ({ info, token }: Exclude<PatternPart, string>): string => info?.names[0] ?? token.name;

/** Whether the layout's pattern has `%exception`, or a custom converter whose name ends that way. */
export function printsException(layout: Component, host: Host): boolean {
  const parts = partsOf(layout, host) ?? [];
  return parts.some((part) => typeof part !== 'string' && mainNameOf(part).endsWith('exception'));
}

/** Writes a part of a pattern in one way, so that `%p` and `%level`, say, compare as equal. */
function canonicalText(part: PatternPart): string {
  if (typeof part === 'string') return part.replaceAll('%', '%%');
  const { token } = part;
  const name = mainNameOf(part);
  const option = name.endsWith('date') ? dateFormatOf(token.option) : token.option;
  const alignment = token.leftAlign ? '-' : '';
  const minWidth = token.minWidth ? `${alignment}${token.minWidth}` : '';
  const maxWidth = token.maxWidth === undefined ? '' : `.${token.maxWidth}`;
  const converter = name === 'ndc' ? 'property{NDC}' : `${name}{${option ?? ''}}`;
  return `%${minWidth}${maxWidth}${converter}`;
}

/**
 * Describes an object in a text that is equal for any two spellings of it. A setting that has the value given in
 * `unremarkable` is left out.
 */
export function signatureOf(component: Component, host: Host, unremarkable: Record<string, string> = {}): string {
  const { type, typeName } = component;
  const parts = partsOf(component, host);
  if (parts) return parts.map(canonicalText).join('');
  const known = (type ? settingsOf(type, host) : [])
    .filter(({ rank }) => rank !== 'internal')
    .map((info) => [info.name, valueOf(component, info, host)] as const)
    .filter(([name, value]) => unremarkable[name] !== value);
  const values = [...known, ...[...foreignValuesOf(component, host)].sort()].filter(([, value]) => value !== '');
  const name = type ? shortName(type.name) : splitTypeName(typeName).name;
  return values.length > 0 ? `${name} (${values.map((entry) => entry.join(' ')).join(', ')})` : name;
}
