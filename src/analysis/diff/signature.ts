import { settingsOf, shortName } from '../../catalog/catalog';
import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import type { SettingInfo } from '../../catalog/schema';
import type { Host } from '../../config/host';
import type { Component, Setting } from '../../config/model';
import { dateFormatOf, patternParts } from '../../config/pattern-parts';
import { splitTypeName } from '../../config/type-names';
import { encodingOf, flagOf, levelOf, numberOf, objectsOf, textOf } from '../../config/values';

/** The value in force, spelled one way. */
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

/** A layout's pattern with each converter under its first name; undefined for a layout that has none. */
function canonicalPattern(layout: Component, host: Host): string | undefined {
  const isSimple = shortName(layout.type?.name ?? '') === 'SimpleLayout';
  const pattern = isSimple ? '%level - %message%newline' : layout.type && textOf(layout, 'conversionPattern', host);
  if (pattern === undefined) return undefined;
  const parts = patternParts(pattern, layout, LAYOUT_CONVERTERS, host).map((part) => {
    if (typeof part === 'string') return part.replaceAll('%', '%%');
    const { token, info } = part;
    const name = info?.names[0] ?? token.name;
    const option = name.endsWith('date') ? dateFormatOf(token.option) : token.option;
    const width = `${token.leftAlign && token.minWidth ? '-' : ''}${token.minWidth || ''}${token.maxWidth === undefined ? '' : `.${token.maxWidth}`}`;
    return name === 'ndc' ? `%${width}property{NDC}` : `%${width}${name}{${option ?? ''}}`;
  });
  return parts.join('');
}

/** Equal for two spellings of one object. */
export function signatureOf(component: Component, host: Host): string {
  const { type, typeName } = component;
  const pattern = type?.role === 'layout' ? canonicalPattern(component, host) : undefined;
  if (pattern !== undefined) return pattern;
  const known = (type ? settingsOf(type, host) : [])
    .filter(({ rank }) => rank !== 'internal')
    .map((info) => [info.name, valueOf(component, info, host)]);
  const values = [...known, ...[...foreignValuesOf(component, host)].sort()].filter(([, value]) => value !== '');
  const name = type ? shortName(type.name) : splitTypeName(typeName).name;
  return values.length > 0 ? `${name} (${values.map((entry) => entry.join(' ')).join(', ')})` : name;
}
