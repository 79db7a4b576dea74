import { canServeAs, findSetting, findType, hasTrait, shortName, typesFor } from '../catalog/catalog';
import type { SettingInfo, TypeInfo, ValueType } from '../catalog/schema';
import type { Component, Setting } from '../config/model';
import { explainUnknownType, nearestType, resolveType } from '../config/type-names';
import { settingsNamed } from '../config/values';
import { reorderElements } from '../xml/splice-elements';
import { setAttribute } from '../xml/splice-values';
import { childElements } from '../xml/tree';
import { Refusal, type Draft } from './draft';
import type { IntentOf, ObjectPath } from './intent';
import { appenderAt, checkSettingName, itemAt, objectAt } from './locate';
import { addSetting, expandShorthand, removeSettings } from './settings';
import { spellType, startersOf } from './spelling';

export const AN_APPENDER: ValueType = { kind: 'object', role: 'appender' };

/**
 * Returns the catalog's entry for a type, or undefined for one from another library. Refuses a type that cannot be
 * loaded or cannot serve as `wanted`.
 */
export function checkType(draft: Draft, typeName: string, wanted: ValueType | undefined): TypeInfo | undefined {
  const { origin, type } = resolveType(typeName, draft.host);
  if (origin === 'unknown') draft.refuseUnlessForced(explainUnknownType(typeName, type, draft.host)[1]);
  if (!type || wanted?.kind !== 'object') return type;
  const fits = wanted.role === 'entry' ? wanted.type === type.name : canServeAs(type, wanted.role);
  if (!fits) draft.refuseUnlessForced(`${shortName(typeName)} cannot be used here.`);
  return type;
}

export function addObject(draft: Draft, { object, setting: name, type: typeName }: IntentOf<'addObject'>): void {
  const owner = objectAt(draft, object);
  const info = checkSettingName(draft, owner, name);
  const wanted = info?.value;
  if (wanted && wanted.kind !== 'object') throw new Refusal(`${name} takes a value, not an object.`);
  if (info && !info.repeats && settingsNamed(owner, info.name).length > 0)
    throw new Refusal(`There can be only one ${info.name}: change its type, or remove it first.`);
  const chosen = typeName ?? wanted?.type ?? (wanted && typesFor(wanted.role, draft.host)[0]?.name);
  const type = chosen === undefined ? undefined : checkType(draft, chosen, wanted);
  const isImplied = wanted?.role === 'entry' && chosen === wanted.type;
  addSetting(draft, object, {
    name: info?.name ?? name,
    type: isImplied ? undefined : chosen,
    children: startersOf(draft, type),
  });
}

export function removeObject(draft: Draft, { object }: IntentOf<'removeObject'>): void {
  removeSettings(draft, [itemAt(draft, object).item]);
}

export function moveObject(draft: Draft, { object, to }: IntentOf<'moveObject'>): void {
  const { list, item } = itemAt(draft, object);
  const places = list.map(({ element }) => element);
  const order = places.filter((element) => element !== item.element).toSpliced(Math.max(to, 0), 0, item.element);
  draft.apply(reorderElements(draft, places, order));
}

const childIndexOf = ({ element }: Component, setting: Setting): number =>
  childElements(element).indexOf(setting.element);

/** The indexes, among the object's children, of the settings that log4net skips, complains of or never uses. */
function ineffectiveIndexes(draft: Draft, owner: Component): number[] {
  return owner.settings
    .filter(({ info, element }) => !info || info.rank === 'internal' || draft.complaintsIn(element.range).length > 0)
    .map((setting) => childIndexOf(owner, setting));
}

/**
 * Removes the settings that a change of type has made ineffective. A setting that was wrong before the change stays for
 * the user to correct, as long as the new type has it.
 */
function dropWhatNoLongerApplies(draft: Draft, object: ObjectPath, ineffectiveBefore: number[]): void {
  const owner = objectAt(draft, object);
  const newlyIneffective = ineffectiveIndexes(draft, owner).filter((place) => !ineffectiveBefore.includes(place));
  const settings = owner.settings.filter(
    (setting) => !setting.info || newlyIneffective.includes(childIndexOf(owner, setting)),
  );
  const forwards = hasTrait(owner.type, 'forwards');
  const refs = 'appender' in object.owner && object.path.length === 0 ? appenderAt(draft, object.owner).refs : [];
  removeSettings(draft, [...settings, ...(forwards ? [] : refs)]);
}

export function changeType(draft: Draft, { object, type: typeName }: IntentOf<'changeType'>): void {
  const appender = 'appender' in object.owner ? object.owner.appender : undefined;
  const isAppender = appender !== undefined && object.path.length === 0;
  const type = checkType(draft, typeName, isAppender ? AN_APPENDER : itemAt(draft, object).item.info?.value);
  const current = objectAt(draft, object);
  if (type && type === current.type && current.origin === 'built-in') return;

  expandShorthand(draft, object);
  const old = objectAt(draft, object);
  const ineffectiveBefore = ineffectiveIndexes(draft, old);
  const assembly = /,\s*log4net\s*(,.*)?$/is.exec(old.typeName)?.[0] ?? '';
  const spelled = old.type && findType(typeName) ? typeName + assembly : spellType(draft, typeName);
  draft.apply(setAttribute(draft, old.element, 'type', spelled));
  // Correcting a misspelt name is no change of type, because the settings were written for the right one.
  const correctsSpelling = old.origin === 'unknown' && nearestType(old.typeName) === type;
  if (correctsSpelling || objectAt(draft, object).origin !== 'built-in') return;

  dropWhatNoLongerApplies(draft, object, ineffectiveBefore);
  const missing = startersOf(draft, type, appender).filter(isMissingFrom(objectAt(draft, object), old));
  for (const starter of missing) addSetting(draft, object, starter);
}

/**
 * Selects the starter settings to add after a change of type. One that the old type had with a default is not added,
 * because the user had chosen to leave it at that default.
 */
function isMissingFrom(owner: Component, old: Component): (starter: Pick<SettingInfo, 'name'>) => boolean {
  return ({ name }) =>
    settingsNamed(owner, name).length === 0 && findSetting(old.type?.settings ?? [], name)?.default === undefined;
}
