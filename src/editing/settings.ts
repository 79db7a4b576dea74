import { findType } from '../catalog/catalog';
import type { Starter } from '../catalog/schema';
import { attributeText } from '../config/elements';
import type { Component, Setting } from '../config/model';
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
import { canBeCompact, isParam, settingMarkup, spellType } from './spelling';

const PATTERN_STRING = 'log4net.Util.PatternString';

export function removeSettings(draft: Draft, settings: readonly Pick<Setting, 'element'>[]): void {
  const elements = settings.map(({ element }) => element);
  draft.apply(removeElements(draft, elements));
}

export function writeValueAttribute(draft: Draft, element: XmlElement, value: string): TextEdit[] {
  return [
    ...setAttribute(draft, element, 'value', value),
    ...(attributeOf(element, 'value') ? [] : removeText(element)),
  ];
}

/** Where the element has its value now: in its attribute, or as its text. */
export function writeValue(draft: Draft, element: XmlElement, value: string): TextEdit[] {
  const asText = attributeOf(element, 'value') ? undefined : setText(draft, element, value);
  return asText ?? writeValueAttribute(draft, element, value);
}

/** `<layout type="…" value="%m" />` can hold nothing else: its pattern moves into a child. */
export function expandShorthand(draft: Draft, object: ObjectPath): void {
  const { element, settings, type } = objectAt(draft, object);
  const value = settings.find((setting) => setting.element === element)?.text;
  if (value === undefined) return;
  const pattern = settingMarkup(draft, { name: 'conversionPattern', value }, type);
  draft.apply([...removeAttribute(draft, element, 'value'), ...removeText(element)]);
  const emptied = objectAt(draft, object).element;
  draft.apply(insertElement(draft, emptied, childElements(emptied).at(-1), pattern));
}

function placeFor(owner: Component, { name, value }: Starter): XmlElement | undefined {
  const namesake = settingsNamed(owner, name).at(-1);
  if (namesake) return namesake.element;
  if (value !== undefined) return owner.settings.findLast(({ component }) => !component)?.element;
  // A custom level is known only to the elements below it.
  return owner.element.name === 'log4net' ? undefined : childElements(owner.element).at(-1);
}

/** After the settings of its name; else a value goes after the other values, and an object last. */
export function addSetting(draft: Draft, object: ObjectPath, starter: Starter, place?: 'first'): void {
  expandShorthand(draft, object);
  const owner = objectAt(draft, object);
  const child = settingMarkup(draft, starter, owner.type, owner);
  draft.apply(insertElement(draft, owner.element, place ? undefined : placeFor(owner, starter), child));
}

/** The place, among the elements of its name, of the one that a form shows. */
function indexInForce(owner: Component, name: string): number {
  const list = settingsNamed(owner, name);
  const inForce = settingOf(owner, name);
  return inForce ? list.indexOf(inForce) : Math.max(list.length - 1, 0);
}

function retype(draft: Draft, { element, text }: Setting, patternString: boolean | undefined): TextEdit[] {
  const isPatternString = resolveType(attributeText(element, 'type'), draft.host).type === findType(PATTERN_STRING);
  if (patternString)
    return isPatternString ? [] : setAttribute(draft, element, 'type', spellType(draft, PATTERN_STRING));
  // The type of an element without a value, as in <encoding type="…" />, was its value.
  const isSpent = isPatternString ? patternString === false : text === undefined;
  return isSpent ? removeAttribute(draft, element, 'type') : [];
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

export function setValue(draft: Draft, intent: IntentOf<'setValue'>): void {
  const { object, value, patternString } = intent;
  if (value === null) return removeValue(draft, intent);
  const owner = objectAt(draft, object);
  const name = checkSettingName(draft, owner, intent.setting)?.name ?? intent.setting;
  const list = settingsNamed(owner, name);
  const index = Math.min(intent.index ?? indexInForce(owner, name), list.length);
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
    return setValue(draft, { kind: 'setValue', object: nested, setting: 'conversionPattern', value });
  } else {
    if (old.element !== owner.element) draft.apply(retype(draft, old, patternString));
    if (old.text === undefined) draft.apply(removeElements(draft, childElements(current().element)));
    draft.apply(writeValue(draft, current().element, value));
  }
  checkValue(draft, current());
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
