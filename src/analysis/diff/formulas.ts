import { settingsOf } from '../../catalog/catalog';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../catalog/converters';
import { findLevel } from '../../config/convert';
import { attributeText } from '../../config/elements';
import { appSetting, environmentVariable, type Host } from '../../config/host';
import type { Component, LoadedConfig, Setting } from '../../config/model';
import { fitWidth, patternParts, type PatternPart } from '../../config/pattern-parts';
import { resolveType } from '../../config/type-names';
import { tokensIn, unknownsOf } from '../../config/unknowns';
import { settingOf } from '../../config/values';
import { addTo } from '../../text/grouping';
import type { XmlElement } from '../../xml/tree';
import { canonicalPattern, elementKeyOf, levelText, signatureOf, typeKeyOf, valueOf } from './signature';

// A value is open when the config alone does not settle it: it depends on a variable, a deployment token, the clock or
// another library. What it comes to on one host proves nothing, so it is compared by its formula, the way it is made.

/** An unknown that touches a converter may become a part of its width, its name or its option. */
const UNKNOWN_IN_CONVERTER = /%[-\d.]*\w*(\{[^}]*)?(\$[{(]|#\{|__|\{\{)/;

/** The signature of a layout with a pattern leaves these out. */
const LAYOUT_FRAME = ['header', 'footer', 'ignoresException'];

/** Pairs of settings that set one thing, so that their order matters. */
const RIVALS = [
  ['maximumFileSize', 'maxFileSize'],
  ['rollingStyle', 'appendToFile'],
  ['fix', 'onlyFixPartialEventData'],
];

export const hasToken = ({ attributes }: XmlElement): boolean =>
  attributes.some(({ value }) => tokensIn(value).length > 0);

/** Fills in the variables that the host has. Windows finds the others in any letter case. */
function withVariables(text: string, host: Host): string {
  const unset = (name: string): string => `\${${host.os === 'windows' ? name.toUpperCase() : name}}`;
  return text.replace(/\$\{([^}]*)\}/g, (_, name: string) => environmentVariable(host, name) ?? unset(name));
}

/** Fills in what the host is given. Its name, its clock and the like stay converters, since they differ elsewhere. */
function withGivenValue(part: PatternPart, host: Host): PatternPart {
  if (typeof part === 'string' || part.token.option === undefined) return part;
  const { option } = part.token;
  const name = part.info?.names[0];
  const given = new Map([
    ['env', environmentVariable(host, option)],
    ['appsetting', appSetting(host, option)],
    ['property', host.properties.get(option)],
  ]).get(name ?? '');
  if (given !== undefined) return fitWidth(given, part.token, host);
  const ignoresCase = name === 'appsetting' || name === 'envFolderPath' || (name === 'env' && host.os === 'windows');
  return ignoresCase ? { ...part, token: { ...part.token, option: option.toUpperCase() } } : part;
}

const stringPartsOf = (pattern: string, owner: Component | undefined, host: Host): PatternPart[] =>
  patternParts(pattern, owner, STRING_CONVERTERS, host).map((part) => withGivenValue(part, host));

export function patternStringFormula(pattern: string, owner: Component | undefined, host: Host): string {
  return canonicalPattern(stringPartsOf(pattern, owner, host), owner, host);
}

/** The text of a setting, or of the PatternString that is nested in it. */
export function writtenTextOf({ text, component, isPatternString }: Setting): string | undefined {
  return text ?? (isPatternString && component ? settingOf(component, 'conversionPattern')?.text : undefined);
}

/** Whether another library makes the value of a setting that takes no object. */
function isMadeElsewhere({ info, element }: Setting, host: Host): boolean {
  const type = attributeText(element, 'type');
  if (!info || info.value.kind === 'object' || type === '' || /^\s*System\./i.test(type)) return false;
  return resolveType(type, host).origin === 'foreign';
}

export function isOpen(setting: Setting, config: LoadedConfig): boolean {
  const { host, configuration } = config;
  const { text = '', resolved = text, element, component, info, value } = setting;
  // An object from another library is in the signature, with all its settings.
  if (unknownsOf(setting).some(({ kind }) => kind !== 'type') || hasToken(element)) return true;
  if (isMadeElsewhere(setting, host) || component?.settings.some((inner) => isOpen(inner, config))) return true;
  // A level that is declared after its use is known when the config is read a second time.
  if (info?.value.kind === 'level' && !value && findLevel(configuration.levels, resolved)) return true;
  const pattern = setting.isPatternString ? withVariables(writtenTextOf(setting) ?? '', host) : '';
  return stringPartsOf(pattern, component, host).some((part) => typeof part !== 'string');
}

/** The elements of each setting, by its name in lower case. */
export function byName(settings: readonly Setting[]): Map<string, Setting[]> {
  const groups = new Map<string, Setting[]>();
  for (const setting of settings) addTo(groups, (setting.info?.name ?? setting.name).toLowerCase(), setting);
  return groups;
}

function textFormula(setting: Setting, written: string, host: Host): string {
  const { isPatternString, component, info } = setting;
  const text = withVariables(written, host);
  const use = info?.value.kind === 'text' ? info.value.use : undefined;
  const withSeparators = (path: string): string =>
    use === 'path' && host.os === 'windows'
      ? path.replace(/\{[^}]*\}|\//g, (match) => (match === '/' ? '\\' : match))
      : path;
  if (UNKNOWN_IN_CONVERTER.test(text))
    return JSON.stringify([isPatternString, text, component && signatureOf(component, host)]);
  if (isPatternString) {
    // Only in a PatternString can the value of a variable bring converters of its own.
    return withSeparators(patternStringFormula(text, component, host)) + (text.includes('${') ? '\0pattern' : '');
  }
  if ((use === 'pattern' || component?.type?.role === 'layout') && !hasOwnConverters(setting))
    return canonicalPattern(patternParts(text, undefined, LAYOUT_CONVERTERS, host), undefined, host);
  return withSeparators(text.replaceAll('%', '%%'));
}

function hasOwnConverters({ element }: Setting): boolean {
  return element.parent !== undefined && elementKeyOf(element.parent).includes('converter');
}

/** How one element makes its value, in a text that is equal for two elements only if they agree on every host. */
export function formulaOf(setting: Setting, config: LoadedConfig): string {
  const { host } = config;
  const { component, element, value, info } = setting;
  const written = writtenTextOf(setting);
  if (isMadeElsewhere(setting, host)) return elementKeyOf(element);
  if (written === undefined) return component ? formulaOfComponent(component, config) : elementKeyOf(element);
  if (value?.kind === 'level' && !isOpen(setting, config)) return levelText(value.level);
  const type = attributeText(element, 'type');
  const typeMatters = !info || info.value.kind === 'object' || tokensIn(type).length > 0;
  return textFormula(setting, written, host) + (typeMatters && type ? `\0${typeKeyOf(type)}` : '');
}

/** The formula of a setting, which may have several elements: where an open one fails, an earlier one stays in force. */
export function formulaOfAll(settings: readonly Setting[], config: LoadedConfig): string {
  return JSON.stringify(settings.map((setting) => formulaOf(setting, config)));
}

/** Like `signatureOf`, with the formulas of the open values, and with nothing left out as idle. */
export function formulaOfComponent(component: Component, config: LoadedConfig): string {
  const { settings, type } = component;
  const open = [...byName(settings)].flatMap(([name, group]) =>
    // The settings of an appender from another library that the catalog does know are not in its signature.
    group.some((setting) => isOpen(setting, config) || (!type && setting.info))
      ? `${name} ${formulaOfAll(group, config)}`
      : [],
  );
  const rivals = RIVALS.map((names) =>
    settings.flatMap(({ info }) => (info && names.includes(info.name) ? info.name : [])),
  ).filter((used) => new Set(used).size > 1);
  const frame =
    type?.role === 'layout' ? settingsOf(type, config.host).filter(({ name }) => LAYOUT_FRAME.includes(name)) : [];
  const framing = frame.map((info) => valueOf(component, info, config.host));
  return JSON.stringify([type?.name, signatureOf(component, config.host), framing, open.sort(), rivals]);
}
