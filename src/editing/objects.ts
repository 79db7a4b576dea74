import { canServeAs, findSetting, findType, hasTrait, shortName, typesFor } from '../catalog/catalog';
import type { SettingInfo, TypeInfo, ValueType } from '../catalog/schema';
import type { Component, Setting } from '../config/model';
import { nearestType, resolveType, unknownType } from '../config/type-names';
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

/** The catalog's entry, unless the type is from another library. Refuses one that cannot serve as `wanted`. */
export function checkType(draft: Draft, typeName: string, wanted: ValueType | undefined): TypeInfo | undefined {
  const { origin, type } = resolveType(typeName, draft.host);
  if (origin === 'unknown') draft.refuseUnlessForced(unknownType(typeName, type, draft.host)[1]);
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

/** The places, among the object's children, of the settings that log4net skips, complains of or never uses. */
function idlePlaces(draft: Draft, owner: Component): number[] {
  return owner.settings
    .filter(({ info, element }) => !info || info.rank === 'internal' || draft.complaintsIn(element.range).length > 0)
    .map((setting) => childIndexOf(owner, setting));
}

/** A setting that the user had got wrong before stays for them to mend, as long as the new type has it. */
function dropWhatNoLongerApplies(draft: Draft, object: ObjectPath, idleBefore: number[]): void {
  const owner = objectAt(draft, object);
  const idle = idlePlaces(draft, owner).filter((place) => !idleBefore.includes(place));
  const settings = owner.settings.filter((setting) => !setting.info || idle.includes(childIndexOf(owner, setting)));
  const forwards = hasTrait(owner.type, 'forwards');
  const refs = 'appender' in object.owner && object.path.length === 0 ? appenderAt(draft, object.owner).refs : [];
  removeSettings(draft, [...settings, ...(forwards ? [] : refs)]);
}

export function changeType(draft: Draft, { object, type: typeName }: IntentOf<'changeType'>): void {
  const appender = 'appender' in object.owner ? object.owner.appender : undefined;
  const isAppender = appender !== undefined && object.path.length === 0;
  const type = checkType(draft, typeName, isAppender ? AN_APPENDER : itemAt(draft, object).item.info?.value);
  if (type && type === objectAt(draft, object).type && objectAt(draft, object).origin === 'built-in') return;

  expandShorthand(draft, object);
  const old = objectAt(draft, object);
  const idleBefore = idlePlaces(draft, old);
  const assembly = /,\s*log4net\s*(,.*)?$/is.exec(old.typeName)?.[0] ?? '';
  const spelled = old.type && findType(typeName) ? typeName + assembly : spellType(draft, typeName);
  draft.apply(setAttribute(draft, old.element, 'type', spelled));
  // Mending a misspelt name is no change of type: the settings were meant for this one.
  const mendsSlip = old.origin === 'unknown' && nearestType(old.typeName) === type;
  if (mendsSlip || objectAt(draft, object).origin !== 'built-in') return;

  dropWhatNoLongerApplies(draft, object, idleBefore);
  for (const starter of startersOf(draft, type, appender).filter(isMissingFrom(objectAt(draft, object), old)))
    addSetting(draft, object, starter);
}

/** A setting that the user had left at its default stays there. */
function isMissingFrom(owner: Component, old: Component): (starter: Pick<SettingInfo, 'name'>) => boolean {
  return ({ name }) =>
    settingsNamed(owner, name).length === 0 && findSetting(old.type?.settings ?? [], name)?.default === undefined;
}
