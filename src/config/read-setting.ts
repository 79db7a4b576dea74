import { hasBehaviour, spanFor } from '../catalog/behaviours/behaviours';
import { canServeAs, findSetting, INERT_METHODS, settingIn, shortName } from '../catalog/catalog';
import type { Role, SettingInfo, TypeInfo } from '../catalog/schema';
import { existsIn } from '../catalog/target';
import { object, PATTERN_LAYOUT, TEXT } from '../catalog/types/builders';
import { CODE_PAGE } from '../dotnet/code-pages';
import { encodingForCodePage, isOnlyNamed, UTF8_WITHOUT_BOM } from '../dotnet/encodings';
import { attributeOf, childElements, type XmlElement } from '../xml/tree';
import { checkComponent, refusalOnAdding } from './check-component';
import { convertValue } from './convert';
import { attributeRange, settingAsWritten } from './elements';
import { globalProperties } from './host';
import type { Component, Setting, Value } from './model';
import { notSimulated } from './pattern-parts';
import { formatPatternString } from './pattern-string';
import type { Reader } from './reader';
import { impliedTypeOf } from './tag-meaning';
import { explainAbsence, explainUnknownType, resolveType, splitTypeName } from './type-names';
import { rangeOf, settingOf, textOf } from './values';
import { substituteVariables } from './variables';

/** The object whose settings are being read. An `open` owner comes from another library, so it may have any setting. */
export interface SettingOwner {
  label: string;
  known: readonly SettingInfo[];
  role?: Role;
  open?: boolean;
}

/**
 * The classes that `<encoding type="…" />` can make. A UTF8Encoding that is made this way writes no byte-order mark.
 */
const ENCODING_CLASSES = new Map([
  ['system.text.utf8encoding', UTF8_WITHOUT_BOM],
  ['system.text.asciiencoding', encodingForCodePage(CODE_PAGE.ascii)],
  ['system.text.unicodeencoding', encodingForCodePage(CODE_PAGE.utf16)],
  ['system.text.utf32encoding', encodingForCodePage(CODE_PAGE.utf32)],
]);

export function ownerOf({ type, typeName, origin }: Component): SettingOwner {
  return {
    label: shortName(type?.name ?? typeName),
    known: type?.settings ?? [],
    role: type?.role,
    open: origin !== 'built-in',
  };
}

/** Whether an object of this type can be the value of the setting. */
function fits(type: TypeInfo, { value }: SettingInfo): boolean {
  if (value.kind === 'text') return type.role === 'patternString';
  if (value.kind !== 'object') return false;
  if (value.type === PATTERN_LAYOUT)
    return findSetting(type.settings, 'conversionPattern')?.value.kind === 'text' && type.role === 'layout';
  return value.type === undefined ? canServeAs(type, value.role) : value.type === type.name;
}

/** The `type` attribute, or the one type that the setting takes. Reports a type that cannot be used here. */
function declaredType(setting: Setting, info: SettingInfo, reader: Reader): Component & { usable: boolean } {
  const { element } = setting;
  const typeName = reader.attribute(element, 'type');
  const implied = impliedTypeOf(info);
  const resolved = typeName
    ? resolveType(typeName, reader.host)
    : ({ origin: implied ? 'built-in' : 'unknown', type: implied } as const);
  const component = { element, typeName, ...resolved, settings: [] };
  const range = attributeRange(element, 'type');
  const cost = setting.text === undefined ? `log4net skips this ${info.name}.` : 'log4net reads the value without it.';
  if (resolved.origin === 'unknown') {
    const [code, cause] = explainUnknownType(typeName, resolved.type, reader.host);
    if (typeName) reader.error(code, `${cause} ${cost}`, range);
    return { ...component, usable: false };
  }
  if (resolved.type && !fits(resolved.type, info)) {
    reader.error('invalid-value', `A ${shortName(typeName)} cannot be used as ${info.name}. ${cost}`, range);
    return { ...component, usable: false };
  }
  if (resolved.origin === 'foreign' && !/^\s*System\./i.test(typeName)) {
    reader.foreign(
      typeName,
      `${shortName(typeName)} comes from another library: it is kept, and not simulated.`,
      range,
    );
  }
  return { ...component, usable: true };
}

function evaluatePatternString(setting: Setting, pattern: string, owner: Component | undefined, reader: Reader): void {
  const { host, now } = reader;
  const range = rangeOf((owner && settingOf(owner, 'conversionPattern')) ?? setting);
  const error = (message: string): void => reader.error('fails-to-load', message, range);
  setting.isPatternString = true;
  setting.standIns = [];
  setting.resolved = formatPatternString(pattern, owner, {
    host,
    now,
    properties: globalProperties(host),
    namedDates: reader.active ? reader.namedDates : undefined,
    lookups: setting.lookups,
    standIns: setting.standIns,
    error,
    fail: (cause) => reader.fail('not-on-this-platform', cause, range),
  });
}

function convert(setting: Setting, info: SettingInfo, reader: Reader): Value | undefined {
  const value = convertValue(setting.resolved ?? '', info, reader.levels, reader.host);
  if (value.kind === 'encoding' && isOnlyNamed(setting.resolved ?? '')) {
    const message = `The studio does not simulate the encoding ${setting.resolved}, and shows the text in UTF-8.`;
    reader.report('note', 'not-simulated', message, rangeOf(setting));
  }
  if (value.kind !== 'refusal') return value;
  if (value.effect === 'throws') reader.fail(value.code, value.cause, rangeOf(setting));
  else reader.report(value.effect, value.code, `${value.cause} log4net skips this ${info.name}.`, rangeOf(setting));
  return undefined;
}

/**
 * Reads `<layout type="…PatternLayout" value="%m" />`. A PatternLayout is the only object that log4net makes from text.
 */
function layoutFromText(setting: Setting, layout: Component, reader: Reader): Value {
  const info = findSetting(layout.type?.settings ?? [], 'conversionPattern');
  layout.settings = [
    { ...setting, name: 'conversionPattern', info, value: { kind: 'text', text: setting.resolved ?? '' } },
  ];
  setting.component = layout;
  checkComponent(layout, reader);
  return { kind: 'object', component: layout };
}

/** log4net only warns of this, though the setting is lost. */
function skipPatternString(setting: Setting, info: SettingInfo, reader: Reader): undefined {
  const until = spanFor(reader.host, 'skipsPatternStringValue')?.until;
  const message = `log4net ${reader.host.log4net} cannot make a PatternString from a value, so it skips this ${info.name} (not recorded). Upgrade to ${until}, or give the pattern in a nested <conversionPattern>.`;
  reader.report('warning', 'fails-to-load', message, attributeRange(setting.element, 'type'));
  return undefined;
}

/** Reads an element that has a `value` attribute or text. */
function readText(setting: Setting, text: string, info: SettingInfo, reader: Reader): Value | undefined {
  setting.resolved = substituteVariables(text, reader.host, setting.lookups);
  if (setting.resolved === undefined) {
    reader.fail('fails-to-load', `A \${ in "${text}" is never closed.`, rangeOf(setting));
    return undefined;
  }
  const { usable, ...declared } = declaredType(setting, info, reader);
  const impliedType = impliedTypeOf(info);
  const type = usable ? declared.type : impliedType;
  if (type?.name === PATTERN_LAYOUT) return layoutFromText(setting, { ...declared, origin: 'built-in', type }, reader);
  if (type?.role === 'patternString') {
    if (hasBehaviour(reader.host, 'skipsPatternStringValue')) return skipPatternString(setting, info, reader);
    evaluatePatternString(setting, setting.resolved, undefined, reader);
  }
  if (info.value.kind === 'object' && declared.origin === 'foreign') {
    setting.component = declared;
    return { kind: 'object', component: declared };
  }
  return convert(setting, info, reader);
}

/** Reads the text that a nested PatternString gives to a setting that takes text. */
function textFromObject(setting: Setting, component: Component, info: SettingInfo, reader: Reader): Value | undefined {
  if (component.origin === 'foreign') {
    const { typeName } = component;
    setting.standIns = [{ kind: 'type', name: typeName }];
    setting.resolved = reader.host.foreignTexts?.get(typeName) ?? notSimulated(shortName(typeName));
    const value = convertValue(setting.resolved, info, reader.levels, reader.host);
    return value.kind === 'refusal' ? undefined : value;
  }
  const pattern = textOf(component, 'conversionPattern', reader.host);
  if (pattern === undefined && hasBehaviour(reader.host, 'failsOnMissingPatternString')) {
    reader.fail('fails-to-load', `The PatternString of ${info.name} has no conversionPattern.`, setting.nameRange);
    return undefined;
  }
  evaluatePatternString(setting, pattern ?? '', component, reader);
  return convert(setting, info, reader);
}

/** Reads an element that has no text of its own, and so describes an object by its `type` and its children. */
function readObject(setting: Setting, info: SettingInfo, reader: Reader): Value | undefined {
  const { element } = setting;
  if (info.value.kind === 'text' && childElements(element).length === 0) {
    setting.resolved = '';
    return convert(setting, info, reader);
  }
  const { usable, ...component } = declaredType(setting, info, reader);
  const encoding =
    info.value.kind === 'encoding' &&
    usable &&
    ENCODING_CLASSES.get(splitTypeName(component.typeName).name.toLowerCase());
  if (encoding) return { kind: 'encoding', encoding };
  if (!usable && !component.typeName) {
    const missing = info.value.kind === 'object' ? 'type' : 'value';
    reader.error(
      missing === 'type' ? 'unknown-type' : 'invalid-value',
      `This ${info.name} has no ${missing} attribute, so log4net skips it.`,
      setting.nameRange,
    );
    if (missing === 'value') return undefined;
  }
  setting.component = component;
  if (!usable) {
    reader.skipping(() => readChildren(component, reader));
    return undefined;
  }
  readChildren(component, reader);
  checkComponent(component, reader);
  if (info.value.kind === 'text') return textFromObject(setting, component, info, reader);
  const refusal = refusalOnAdding(component, reader);
  if (refusal) reader.error('fails-to-load', `${refusal} log4net skips this ${info.name}.`, setting.nameRange);
  return refusal || info.value.kind !== 'object' ? undefined : { kind: 'object', component };
}

function readChildren(component: Component, reader: Reader): void {
  const owner = ownerOf(component);
  component.settings = childElements(component.element).map((child) => readSetting(child, owner, reader));
}

/**
 * What a setting of a type from another library must take, if its element names a part of log4net. That part behaves
 * the same whatever holds it. Of the parts that are made from text, log4net has only PatternLayout and PatternString.
 */
function infoOfBuiltInPart({ name, text }: Setting, type: TypeInfo | undefined): SettingInfo | undefined {
  if (!type || type.role === 'appender') return undefined;
  if (type.role === 'patternString') return { name, label: name, help: '', value: TEXT };
  if (text !== undefined && type.name !== PATTERN_LAYOUT) return undefined;
  return { name, label: name, help: '', value: object(type.role, type.role === 'entry' ? type.name : undefined) };
}

function readValue(setting: Setting, info: SettingInfo, reader: Reader): Value | undefined {
  const { element } = setting;
  if (hasBehaviour(reader.host, 'needsValueAttribute') && !attributeOf(element, 'value')) {
    if (info.value.kind === 'object' || attributeOf(element, 'type')) return readObject(setting, info, reader);
    const message = `log4net ${reader.host.log4net} reads only a value attribute, so it skips this ${info.name} (not recorded).`;
    reader.error('invalid-value', message, setting.nameRange);
    return undefined;
  }
  return setting.text === undefined ? readObject(setting, info, reader) : readText(setting, setting.text, info, reader);
}

/** Reads a setting of a type from another library. It is kept with its structure, and only built-in parts are judged. */
function readUnchecked(setting: Setting, reader: Reader): Setting {
  const { element, text } = setting;
  const typeName = reader.attribute(element, 'type');
  const resolved = typeName ? resolveType(typeName, reader.host) : undefined;
  const info = infoOfBuiltInPart(setting, resolved?.type);
  if (info) {
    setting.value = readValue(setting, info, reader);
  } else if (text !== undefined) {
    setting.resolved = substituteVariables(text, reader.host, setting.lookups);
    setting.value = { kind: 'text', text: setting.resolved ?? text };
  } else if (typeName || childElements(element).length > 0) {
    const component: Component = { element, typeName, origin: 'foreign', settings: [] };
    if (resolved?.origin === 'unknown' && /^\s*log4net\./i.test(typeName)) {
      const [code, cause] = explainUnknownType(typeName, resolved.type, reader.host);
      reader.error(code, `${cause} log4net skips this ${setting.name}.`, attributeRange(element, 'type'));
    }
    readChildren(component, reader);
    setting.component = component;
    setting.value = { kind: 'object', component };
  }
  return setting;
}

function reportUnknown(
  { name, nameRange, text }: Setting,
  info: SettingInfo | undefined,
  owner: SettingOwner,
  reader: Reader,
): void {
  const [code, cause] = info
    ? explainAbsence(`The setting ${info.name}`, info, reader.host)
    : (['unknown-property', `${owner.label} has no setting ${name}.`] as const);
  const inert =
    text !== undefined && owner.role !== undefined && INERT_METHODS[owner.role]?.includes(name.toLowerCase());
  reader.report(inert ? 'warning' : 'error', code, `${cause} log4net skips it.`, nameRange);
}

/** Reads one `<param>` or compact element, and whatever it holds. */
export function readSetting(element: XmlElement, owner: SettingOwner, reader: Reader): Setting {
  const setting = settingAsWritten(element);
  const info = findSetting(owner.known, setting.name);
  if (!info || !existsIn(info, reader.host)) {
    if (owner.open) return readUnchecked(setting, reader);
    reportUnknown(setting, info, owner, reader);
    return setting;
  }
  setting.info = settingIn(reader.host, info);
  setting.value = readValue(setting, setting.info, reader);
  if (setting.value) {
    const shown =
      info.value.kind === 'text' && info.value.use === 'secret'
        ? 'a hidden value'
        : (setting.component?.type?.label ?? `"${setting.resolved ?? setting.component?.typeName}"`);
    reader.progress(`${owner.label}: ${info.name} is set to ${shown}.`, setting.nameRange);
  }
  return setting;
}
