import { findType, isSameName } from '../catalog/catalog';
import type { Starter } from '../catalog/schema';
import { attributeText } from '../config/elements';
import type { Component, Setting } from '../config/model';
import { isSection } from '../config/tags';
import { resolveType } from '../config/type-names';
import { settingOf, settingsNamed } from '../config/values';
import { substituteVariables } from '../config/variables';
import type { TextEdit } from '../xml/range';
import { removeElements, renameElement } from '../xml/splice-elements';
import { insertElement } from '../xml/splice-insert';
import { removeAttribute, removeText, setAttribute, setText } from '../xml/splice-values';
import { attributeOf, childElements, type XmlElement } from '../xml/tree';
import { Refusal, type Draft } from './draft';
import type { IntentOf, ObjectPath } from './intent';
import { checkSettingName, inside, objectAt } from './locate';
import { idleRollingSettings, missingBackupCount } from './rolling-style';
import { canBeCompact, isParam, settingMarkup, spellType } from './spelling';

const PATTERN_STRING = 'log4net.Util.PatternString';

export function removeSettings(draft: Draft, settings: readonly Pick<Setting, 'element'>[]): void {
  const elements = settings.map(({ element }) => element);
  draft.apply(removeElements(draft, elements));
}

/** Writes a value into the `value` attribute, and removes the text that held it until now. */
export function writeValueAttribute(draft: Draft, element: XmlElement, value: string): TextEdit[] {
  return [
    ...setAttribute(draft, element, 'value', value),
    ...(attributeOf(element, 'value') ? [] : removeText(element)),
  ];
}

/** Writes a value where the element has it now: in its `value` attribute, or as its text. */
export function writeValue(draft: Draft, element: XmlElement, value: string): TextEdit[] {
  const asText = attributeOf(element, 'value') ? undefined : setText(draft, element, value);
  return asText ?? writeValueAttribute(draft, element, value);
}

/**
 * Moves the pattern of `<layout type="…" value="%m" />` into a child, because log4net ignores the children of an
 * element that has a value. Any other object stays as it is.
 */
export function expandShorthand(draft: Draft, object: ObjectPath): void {
  const { element, settings, type } = objectAt(draft, object);
  const value = settings.find((setting) => setting.element === element)?.text;
  if (value === undefined) return;
  const pattern = settingMarkup(draft, { name: 'conversionPattern', value }, type);
  draft.apply([...removeAttribute(draft, element, 'value'), ...removeText(element)]);
  const emptied = objectAt(draft, object).element;
  draft.apply(insertElement(draft, emptied, childElements(emptied).at(-1), pattern));
}

function elementToInsertAfter(owner: Component, { name, value }: Starter): XmlElement | undefined {
  const namesake = settingsNamed(owner, name).at(-1);
  if (namesake) return namesake.element;
  if (value !== undefined) return owner.settings.findLast(({ component }) => !component)?.element;
  // A custom level is known only to the elements below it.
  return isSection(owner.element) ? undefined : childElements(owner.element).at(-1);
}

/**
 * Adds a setting after those with the same name. If there are none, a value goes after the other values, and an object
 * goes last.
 */
export function addSetting(draft: Draft, object: ObjectPath, starter: Starter, place?: 'first'): void {
  expandShorthand(draft, object);
  const owner = objectAt(draft, object);
  const child = settingMarkup(draft, starter, owner.type, owner);
  draft.apply(insertElement(draft, owner.element, place ? undefined : elementToInsertAfter(owner, starter), child));
}

/** The index, among the elements with this name, of the one that is in force, which is the one that a form shows. */
function indexInForce(owner: Component, name: string): number {
  const list = settingsNamed(owner, name);
  const inForce = settingOf(owner, name);
  return inForce ? list.indexOf(inForce) : Math.max(list.length - 1, 0);
}

/** Makes the `type` attribute suit the value about to be written. `patternString` is as in the `setValue` intent. */
function typeAttributeEdits(draft: Draft, { element, text }: Setting, patternString: boolean | undefined): TextEdit[] {
  const isPatternString = resolveType(attributeText(element, 'type'), draft.host).type === findType(PATTERN_STRING);
  if (patternString)
    return isPatternString ? [] : setAttribute(draft, element, 'type', spellType(draft, PATTERN_STRING));
  // In an element without a value, such as <encoding type="…" />, the type stood for the value that is now replaced.
  const isObsolete = isPatternString ? patternString === false : text === undefined;
  return isObsolete ? removeAttribute(draft, element, 'type') : [];
}

function checkValue(draft: Draft, { text = '', textRange, lookups }: Setting): void {
  if (substituteVariables(text, draft.host, []) === undefined)
    draft.refuseUnlessForced('log4net takes ${ as the start of a variable, and fails when no } closes it.');
  // A variable that is not set here may well be set where the application runs.
  if (lookups.every(({ found }) => found)) draft.checkValueAt(textRange);
}

function removeValue(draft: Draft, { object, setting: name, index }: IntentOf<'setValue'>): void {
  if (settingsNamed(objectAt(draft, object), name).length > 0) expandShorthand(draft, object);
  const list = settingsNamed(objectAt(draft, object), name);
  removeSettings(draft, index === undefined ? list : list.slice(index, index + 1));
}

function writeSetting(draft: Draft, intent: IntentOf<'setValue'>): void {
  const { object, value, patternString } = intent;
  if (value === null) return removeValue(draft, intent);
  const owner = objectAt(draft, object);
  const name = checkSettingName(draft, owner, intent.setting)?.name ?? intent.setting;
  const list = settingsNamed(owner, name);
  const index = Math.min(intent.index ?? indexInForce(owner, name), list.length);
  // Each step reads the text anew, so the setting has to be found again after it.
  const current = (): Setting => {
    const setting = settingsNamed(objectAt(draft, object), name)[index];
    if (!setting) throw new Refusal(`log4net would not read ${name} here.`);
    return setting;
  };

  const old = list[index];
  if (!old) {
    addSetting(draft, object, { name, value, type: patternString ? PATTERN_STRING : undefined });
  } else if (old.component?.type?.role === 'patternString' && patternString !== false) {
    const nested = inside(object, name, index);
    return writeSetting(draft, { kind: 'setValue', object: nested, setting: 'conversionPattern', value });
  } else {
    if (old.element !== owner.element) draft.apply(typeAttributeEdits(draft, old, patternString));
    if (old.text === undefined) draft.apply(removeElements(draft, childElements(current().element)));
    draft.apply(writeValue(draft, current().element, value));
  }
  checkValue(draft, current());
}

/** Changes the rolling style, and brings the settings that depend on it into line. */
function setRollingStyle(draft: Draft, intent: IntentOf<'setValue'>): void {
  const appender = (): Component => objectAt(draft, intent.object);
  const idleBefore = idleRollingSettings(appender(), draft.host);
  writeSetting(draft, intent);
  // A style that comes from a variable or a token may be another where the application runs.
  const isKnown = intent.value === null || /^\s*(once|size|date|composite)\s*$/i.test(intent.value);
  if (!isKnown) return;
  const newlyIdle = idleRollingSettings(appender(), draft.host).filter((name) => !idleBefore.includes(name));
  removeSettings(
    draft,
    newlyIdle.flatMap((name) => settingsNamed(appender(), name)),
  );
  const backupCount = missingBackupCount(appender(), draft.host, idleBefore);
  if (backupCount) addSetting(draft, intent.object, backupCount);
}

export function setValue(draft: Draft, intent: IntentOf<'setValue'>): void {
  if (isSameName(intent.setting, 'rollingStyle')) setRollingStyle(draft, intent);
  else writeSetting(draft, intent);
}

/** Gives a setting's element another name, in the syntax asked for. */
export function respellSetting(draft: Draft, setting: Setting, name: string, asParam: boolean): TextEdit[] {
  const { element } = setting;
  if (!asParam)
    return [...renameElement(element, name), ...(isParam(setting) ? removeAttribute(draft, element, 'name') : [])];
  return [...renameElement(element, 'param'), ...setAttribute(draft, element, 'name', name, 'first')];
}

export function renameSetting(draft: Draft, { object, setting: name, to }: IntentOf<'renameSetting'>): void {
  expandShorthand(draft, object);
  const owner = objectAt(draft, object);
  const list = settingsNamed(owner, name);
  if (list.length === 0) throw new Refusal(`${name} is not set here.`);
  const info = checkSettingName(draft, owner, to);
  if (!info?.repeats && settingsNamed(owner, to).some((other) => !list.includes(other)))
    throw new Refusal(`${to} is already set here.`);
  draft.apply(list.flatMap((setting) => respellSetting(draft, setting, to, isParam(setting) || !canBeCompact(to))));
}
