import { capitalised, findSetting, findType } from '../catalog/catalog';
import type { Starter, TypeInfo } from '../catalog/schema';
import { existsIn } from '../catalog/target';
import type { Component, Setting } from '../config/model';
import { attributeText } from '../config/elements';
import type { Markup } from '../xml/splice-insert';
import { commonest } from '../xml/style';
import { descendants } from '../xml/tree';
import type { Draft } from './draft';
import { allSettings } from './locate';
import { markup } from './section';

/** Element names that mean something of their own to log4net, somewhere in a section. */
const RESERVED = ['param', 'log4net', 'appender', 'appender-ref', 'root', 'logger', 'category', 'renderer'];

export const isParam = ({ element }: Setting): boolean => element.localName === 'param';

export function canBeCompact(name: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(name) && !RESERVED.includes(name);
}

/** A type's name, with log4net's assembly when the file usually gives it. Other libraries' names stay as typed. */
export function spellType({ configuration: { section } }: Draft, typeName: string): string {
  if (!section || !findType(typeName)) return typeName;
  const suffixes = descendants(section).flatMap(
    (element) => /^log4net\.[\w.]+(|,\s*log4net)$/.exec(attributeText(element, 'type'))?.[1] ?? [],
  );
  return typeName + (commonest(suffixes) ?? '');
}

/** A catalog name in the letter case of the examples. */
function spellName(name: string, examples: readonly Setting[], asParam: boolean): string {
  const names = examples.map((example) => example.name);
  const same = names.find((other) => other.toLowerCase() === name.toLowerCase());
  if (same) return same;
  if (commonest(names.map((other) => /^[A-Z]/.test(other))) ?? asParam) return capitalised(name);
  const ofSeveralWords = examples.filter(({ info }) => info && /[A-Z]/.test(info.name));
  return commonest(ofSeveralWords.map((example) => !/[A-Z]/.test(example.name))) ? name.toLowerCase() : name;
}

/**
 * A setting in the syntax of its neighbours in `owner`, or else of the file. Values and objects are judged apart, since
 * most files with `<param>` still write `<layout>`. A name that `type` does not know stays as typed.
 */
export function settingMarkup(draft: Draft, starter: Starter, type: TypeInfo | undefined, owner?: Component): Markup {
  const isValue = starter.value !== undefined;
  const ofLoggers = new Set(draft.configuration.loggers.flatMap(({ levelSettings }) => levelSettings));
  const isAlike = (setting: Setting): boolean =>
    (setting.component === undefined) === isValue && !ofLoggers.has(setting);
  const examples = allSettings(draft.configuration).filter(isAlike);
  const usual = commonest(owner?.settings.filter(isAlike).map(isParam) ?? []) ?? commonest(examples.map(isParam));
  const asParam = (usual ?? false) || !canBeCompact(starter.name);

  const info = findSetting(type?.settings ?? [], starter.name);
  const inSameSyntax = examples.filter((example) => isParam(example) === asParam);
  const name = info ? spellName(info.name, inSameSyntax, asParam) : starter.name;
  const nestedType = findType(starter.type ?? (info?.value.kind === 'object' ? (info.value.type ?? '') : ''));
  return markup(
    asParam ? 'param' : name,
    {
      ...(asParam && { name }),
      ...(starter.type !== undefined && { type: spellType(draft, starter.type) }),
      ...(isValue && { value: starter.value }),
    },
    (starter.children ?? []).map((child) => settingMarkup(draft, child, nestedType)),
  );
}

/** What a new object of a type starts with, in the build at hand. `name` is its appender's. */
export function startersOf({ host }: Draft, type: TypeInfo | undefined, name = ''): Starter[] {
  const fileName = name.replace(/[^\p{L}\p{N}._-]+/gu, '-');
  return (type?.starters ?? [])
    .filter(
      (starter) => existsIn(starter, host) && existsIn(findSetting(type?.settings ?? [], starter.name) ?? {}, host),
    )
    .map((starter) => ({ ...starter, value: starter.value?.replaceAll('{name}', fileName) }));
}
