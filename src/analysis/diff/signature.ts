import { settingsOf, shortName } from '../../catalog/catalog';
import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import { BUILT_IN_LEVELS } from '../../catalog/levels';
import type { Level, SettingInfo } from '../../catalog/schema';
import { attributeText, settingAsWritten } from '../../config/elements';
import type { Host } from '../../config/host';
import type { Component, Setting } from '../../config/model';
import { dateFormatOf, patternParts, type PatternPart } from '../../config/pattern-parts';
import { encodingOf, filterChain, flagOf, levelOf, numberOf, objectsOf, textOf } from '../../config/values';
import { addTo } from '../../text/grouping';
import { childElements, type XmlElement } from '../../xml/tree';

/** A type of another library is known by its namespace and its assembly too. .NET finds it in any letter case. */
export const typeKeyOf = (typeName: string): string => typeName.replace(/\s+/g, '').toLowerCase();

/** An element that only another library can read, without its formatting, its comments and the choice of `<param>`. */
export function elementKeyOf(element: XmlElement): string {
  const { name, text } = settingAsWritten(element);
  const children = childElements(element).map(elementKeyOf);
  return JSON.stringify([name.toLowerCase(), typeKeyOf(attributeText(element, 'type')), text, children]);
}

/** A config can give a name another value, even between two uses of it. */
export function levelText({ name, value }: Level): string {
  const isBuiltIn = BUILT_IN_LEVELS.some((level) => level.name === name && level.value === value);
  return isBuiltIn ? name : `${name} (${value})`;
}

/** These providers bind parameters by their position. */
const BINDS_BY_POSITION = /odbc|oledb|oracle/i;

/** Whether a list means the same in any order. Of two entries for one level or one name, the later wins. */
function isUnordered(owner: Component, name: string, host: Host): boolean {
  const entries = objectsOf(owner, name);
  const areDistinct = (keys: unknown[]): boolean => new Set(keys).size === keys.length;
  if (name === 'mapping') return areDistinct(entries.map((entry) => levelOf(entry, 'level', host)?.value));
  if (name !== 'parameter') return false;
  // The default provider is OLE DB.
  const isPositional =
    BINDS_BY_POSITION.test(textOf(owner, 'connectionType', host) ?? 'OleDb') ||
    /\?|\$\d/.test(textOf(owner, 'commandText', host) ?? '');
  return !isPositional && areDistinct(entries.map((entry) => textOf(entry, 'parameterName', host)));
}

/** The value in force, written in one way whatever its spelling in the file. */
export function valueOf(owner: Component, { name, value: type, repeats }: SettingInfo, host: Host): string | undefined {
  switch (type.kind) {
    case 'boolean':
      return String(flagOf(owner, name, host));
    case 'integer':
      return String(numberOf(owner, name, host));
    case 'enum': {
      const number = numberOf(owner, name, host);
      return Object.keys(type.members).find((member) => type.members[member] === number) ?? String(number);
    }
    case 'level': {
      const level = levelOf(owner, name, host);
      return level && levelText(level);
    }
    case 'encoding':
      return encodingOf(owner, name, host)?.name;
    case 'object': {
      const list = name === 'filter' ? filterChain(owner) : objectsOf(owner, name);
      const objects = list.map((object) => signatureOf(object, host));
      if (objects.length === 0) return shortName(textOf(owner, name, host) ?? '') || undefined;
      if (!repeats) return objects.at(-1);
      return (isUnordered(owner, name, host) ? objects.sort() : objects).join('; ');
    }
    default:
      return textOf(owner, name, host);
  }
}

/** Quotes a value that could be taken for several, or for none. */
const delimited = (value: string): string => (/^$|[,;()"]/.test(value) ? JSON.stringify(value) : value);

/** The settings that the catalog does not know, by name in lower case. */
export function foreignValuesOf({ settings, origin }: Component, host: Host): Map<string, string> {
  const lists = new Map<string, string[]>();
  const spell = ({ component, resolved, text, element }: Setting): string => {
    if (component) return signatureOf(component, host);
    const type = typeKeyOf(attributeText(element, 'type'));
    // .NET reads a Boolean in any letter case.
    return (resolved ?? text ?? '').replace(/^(true|false)$/i, (flag) => flag.toLowerCase()) + (type && ` as ${type}`);
  };
  for (const setting of settings)
    if (!setting.info && (setting.value || origin === 'foreign'))
      addTo(lists, setting.name.toLowerCase(), spell(setting));
  return new Map([...lists].map(([name, values]) => [name, values.map(delimited).join('; ')]));
}

/** The parts of a layout's pattern, or undefined for a component that has none. */
function partsOf(layout: Component, host: Host): PatternPart[] | undefined {
  if (layout.type?.role !== 'layout') return undefined;
  const isSimple = shortName(layout.type.name) === 'SimpleLayout';
  const pattern = isSimple ? '%level - %message%newline' : textOf(layout, 'conversionPattern', host);
  return pattern === undefined ? undefined : patternParts(pattern, layout, LAYOUT_CONVERTERS, host);
}

const mainNameOf = ({ info, token }: Exclude<PatternPart, string>): string => info?.names[0] ?? token.name;

/** Whether the layout's pattern has log4net's own `%exception`. */
export function printsException(layout: Component, host: Host): boolean {
  const parts = partsOf(layout, host) ?? [];
  return parts.some((part) => typeof part !== 'string' && part.info?.names[0] === 'exception');
}

/**
 * Writes a pattern in one way, so that `%p` and `%level`, say, compare as equal. A converter from another library is
 * known by its `<converter>` element in `owner`.
 */
export function canonicalPattern(parts: readonly PatternPart[], owner: Component | undefined, host: Host): string {
  const converters = owner ? objectsOf(owner, 'converter') : [];
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part.replaceAll('%', '%%');
    const { token, info } = part;
    const custom = info ? undefined : converters.findLast((entry) => textOf(entry, 'name', host) === token.name);
    const name = custom ? `[${signatureOf(custom, host)}]` : mainNameOf(part);
    const option = name.endsWith('date') ? dateFormatOf(token.option) : token.option;
    const minWidth = token.minWidth ? `${token.leftAlign ? '-' : ''}${token.minWidth}` : '';
    const maxWidth = token.maxWidth === undefined ? '' : `.${token.maxWidth}`;
    const converter = name === 'ndc' ? 'property{NDC}' : `${name}{${option === undefined ? '' : delimited(option)}}`;
    return `%${minWidth}${maxWidth}${converter}`;
  });
  return texts.join('');
}

/**
 * Describes an object in a text that is equal for any two spellings of it. A setting that has the value given in
 * `unremarkable` is left out.
 */
export function signatureOf(component: Component, host: Host, unremarkable: Record<string, string> = {}): string {
  const { type, typeName } = component;
  const parts = partsOf(component, host);
  if (parts) return canonicalPattern(parts, component, host);
  const known = (type ? settingsOf(type, host) : []).flatMap((info) => {
    const value = info.rank === 'internal' ? undefined : valueOf(component, info, host);
    if (value === undefined || unremarkable[info.name] === value) return [];
    if (info.value.kind === 'typeName') return `${info.name} ${delimited(typeKeyOf(value))}`;
    return `${info.name} ${info.value.kind === 'object' ? value : delimited(value)}`;
  });
  const foreign = [...foreignValuesOf(component, host)].map((entry) => entry.join(' ')).sort();
  // An object from another library may be made from a text alone.
  const text = type ? undefined : settingAsWritten(component.element).text;
  const values = [...known, ...foreign, ...(text === undefined ? [] : [delimited(text)])];
  const name = type ? shortName(type.name) : typeKeyOf(typeName);
  return values.length > 0 ? `${name} (${values.join(', ')})` : name;
}
