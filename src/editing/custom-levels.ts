import { BUILT_IN_LEVELS } from '../catalog/levels';
import { attributeText } from '../config/elements';
import type { Setting } from '../config/model';
import { settingsNamed, textOf } from '../config/values';
import { toUpperInvariant } from '../dotnet/parsing';
import { setAttribute } from '../xml/splice-values';
import { Refusal, type Draft } from './draft';
import type { IntentOf, ObjectPath } from './intent';
import { allSettings, inside, sectionOf } from './locate';
import { ensureSection } from './section';
import { addSetting, removeSettings, setValue, writeValue } from './settings';

const REPOSITORY_PATH: ObjectPath = { owner: { repository: true }, path: [] };

const isSameName = (a: string | undefined, b: string): boolean =>
  a !== undefined && toUpperInvariant(a) === toUpperInvariant(b);

const isBuiltIn = (name: string): boolean => BUILT_IN_LEVELS.some((level) => isSameName(level.name, name));

/** The `<level>` elements that declare custom levels. */
function entriesOf({ configuration }: Draft): Setting[] {
  return settingsNamed(configuration, 'level');
}

function entriesNamed(draft: Draft, name: string): Setting[] {
  return entriesOf(draft).filter(({ component }) =>
    isSameName(component && textOf(component, 'name', draft.host), name),
  );
}

function usesOf({ configuration }: Draft, name: string): Setting[] {
  return allSettings(configuration).filter(({ info, text }) => info?.value.kind === 'level' && isSameName(text, name));
}

const isThreshold = (draft: Draft, name: string): boolean =>
  isSameName(attributeText(sectionOf(draft), 'threshold'), name);

function renameUses(draft: Draft, name: string, to: string): void {
  draft.apply([
    ...usesOf(draft, name).flatMap(({ element }) => writeValue(draft, element, to)),
    ...(isThreshold(draft, name) ? setAttribute(draft, sectionOf(draft), 'threshold', to) : []),
  ]);
}

/** Declares a level first in the section, because only the elements below a declaration can use the level. */
function addEntry(draft: Draft, name: string, value: string): Setting | undefined {
  ensureSection(draft);
  const children = [
    { name: 'name', value: name },
    { name: 'value', value },
  ];
  addSetting(draft, REPOSITORY_PATH, { name: 'level', children }, 'first');
  return entriesOf(draft)[0];
}

export function setCustomLevel(draft: Draft, { name, value, displayName, replaces }: IntentOf<'setCustomLevel'>): void {
  if (name.trim() === '') throw new Refusal('A level needs a name.');
  if (!isSameName(replaces, name) && entriesNamed(draft, name).length > 0)
    throw new Refusal(`The file already declares the level ${name}.`);
  const entry = replaces === undefined ? addEntry(draft, name, value) : entriesNamed(draft, replaces).at(-1);
  if (!entry) throw new Refusal(`The file does not declare the level ${replaces}.`);
  const object = inside(REPOSITORY_PATH, 'level', entriesOf(draft).indexOf(entry));
  setValue(draft, { kind: 'setValue', object, setting: 'name', value: name });
  setValue(draft, { kind: 'setValue', object, setting: 'value', value });
  if (displayName !== undefined)
    setValue(draft, { kind: 'setValue', object, setting: 'displayName', value: displayName || null });
  if (replaces !== undefined && !isBuiltIn(replaces) && entriesNamed(draft, replaces).length === 0)
    renameUses(draft, replaces, name);
}

export function removeCustomLevel(draft: Draft, { name }: IntentOf<'removeCustomLevel'>): void {
  const entries = entriesNamed(draft, name);
  if (entries.length === 0) throw new Refusal(`The file does not declare the level ${name}.`);
  const uses = usesOf(draft, name).length + (isThreshold(draft, name) ? 1 : 0);
  if (uses > 0 && !isBuiltIn(name))
    draft.refuseUnlessForced(`${name} is still used in ${uses === 1 ? 'one place' : `${uses} places`}.`);
  removeSettings(draft, entries);
}
