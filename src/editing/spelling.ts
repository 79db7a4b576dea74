import { capitalised, findSetting, findType, startersIn } from '../catalog/catalog';
import type { Starter, TypeInfo } from '../catalog/schema';
import { attributeText } from '../config/elements';
import type { Component, Setting } from '../config/model';
import { impliedTypeOf } from '../config/tag-meaning';
import { isParamTag, RESERVED_TAGS } from '../config/tags';
import type { Markup } from '../xml/splice-insert';
import { commonest } from '../xml/style';
import { descendants } from '../xml/tree';
import type { Draft } from './draft';
import { allSettings } from './locate';
import { markup } from './section';

export const isParam = ({ element }: Setting): boolean => isParamTag(element);

/** Whether a setting can be written as `<name value="…" />`, and does not need `<param>`. */
export function canBeCompact(name: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(name) && !RESERVED_TAGS.includes(name);
}

/**
 * Adds log4net's assembly to the name of a built-in type if the file usually does. Other libraries' names stay as
 * typed.
 */
export function spellType({ configuration: { section } }: Draft, typeName: string): string {
  if (!section || !findType(typeName)) return typeName;
  const suffixes = descendants(section).flatMap(
    (element) => /^log4net\.[\w.]+(|,\s*log4net)$/.exec(attributeText(element, 'type'))?.[1] ?? [],
  );
  return typeName + (commonest(suffixes) ?? '');
}

/**
 * Writes a name from the catalog as the file usually does, or else in the letter case of the file's other settings.
 * Each name has one vote, so that an appender that was copied many times does not decide.
 */
function spellName(name: string, examples: readonly Setting[], asParam: boolean): string {
  const same = commonest(
    examples.map((other) => other.name).filter((other) => other.toLowerCase() === name.toLowerCase()),
  );
  if (same) return same;
  const distinct = [...new Map(examples.map((example) => [example.name, example])).values()];
  // The settings of other libraries are often copied from their manuals, so they count only where there are no others.
  const known = distinct.filter(({ info }) => info);
  const voters = known.length > 0 ? known : distinct;
  if (commonest(voters.map((other) => /^[A-Z]/.test(other.name))) ?? asParam) return capitalised(name);
  // Only a name of several words shows a taste for lower case. It is hard to read, so the file must keep to it.
  const ofSeveralWords = known.filter(({ info }) => /[A-Z]/.test(info?.name ?? ''));
  const usesLowerCase = ofSeveralWords.length > 0 && ofSeveralWords.every((other) => !/[A-Z]/.test(other.name));
  return usesLowerCase ? name.toLowerCase() : name;
}

/**
 * A setting in the syntax of its neighbours in `owner`, or else of the file. Values and objects are judged apart, since
 * most files with `<param>` still write `<layout>`. A name that `type` does not know stays as typed.
 */
export function settingMarkup(draft: Draft, starter: Starter, type: TypeInfo | undefined, owner?: Component): Markup {
  const isValue = starter.value !== undefined;
  const loggerLevels = new Set(draft.configuration.loggers.flatMap(({ levelSettings }) => levelSettings));
  const isAlike = (setting: Setting): boolean =>
    (setting.component === undefined) === isValue && !loggerLevels.has(setting);
  const examples = allSettings(draft.configuration).filter(isAlike);
  const usual = commonest(owner?.settings.filter(isAlike).map(isParam) ?? []) ?? commonest(examples.map(isParam));
  const asParam = (usual ?? false) || !canBeCompact(starter.name);

  const info = findSetting(type?.settings ?? [], starter.name);
  const inSameSyntax = examples.filter((example) => isParam(example) === asParam);
  const name = info ? spellName(info.name, inSameSyntax, asParam) : starter.name;
  const nestedType = starter.type === undefined ? impliedTypeOf(info) : findType(starter.type);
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

/**
 * The settings that a new object of a type starts with in the host's build. `name` is the appender's name, from which a
 * file name is made.
 */
export function startersOf({ host }: Draft, type: TypeInfo | undefined, name = ''): Starter[] {
  const fileName = name.replace(/[^\p{L}\p{N}._-]+/gu, '-');
  return startersIn(host, type, type?.starters ?? []).map((starter) => ({
    ...starter,
    value: starter.value?.replaceAll('{name}', fileName),
  }));
}
