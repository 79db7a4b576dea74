import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { canServeAs, capitalised, defaultOf, settingsOf, shortName, TYPES } from '../../catalog/catalog';
import { BUILT_IN_LEVELS } from '../../catalog/levels';
import type { Role, SettingInfo, TypeInfo, ValueType } from '../../catalog/schema';
import { USUAL_ENCODINGS } from '../../catalog/suggestions';
import { existsIn, type Target } from '../../catalog/target';
import { anyOf, attribute, complexType, element, offering, xs, type Offer, type XsdNode } from './xsd-nodes';

/**
 * XSD 1.0 cannot choose a content model by the `type` attribute, nor list names beside a wildcard. So every setting
 * is a global element, which editors offer and validators check wherever this lax wildcard stands.
 */
export const ANY_SETTINGS = anyOf(xs('any', { processContents: 'lax' }));

export const LEVELS: readonly Offer[] = BUILT_IN_LEVELS.map(({ name, value }) => [name, `Rank ${value}.`]);
export const BOOLEANS: readonly Offer[] = [['true'], ['false']];
export const BOOLEAN_PATTERN = String.raw`\s*([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee])\s*`;
/**
 * Matches a value with `${` in it. The dollar sign stands in brackets because .NET's validator takes a bare one for an
 * anchor.
 */
const VARIABLE_PATTERN = String.raw`[\s\S]*[$]\{[\s\S]*`;
const MAX_OWNERS_NAMED = 4;
const TYPE_HELP = 'The .NET type that makes the value.';

function valueHelp(target: Target): string {
  return hasBehaviour(target, 'keepsVariablesAsTyped')
    ? 'The value.'
    : 'The value. ${NAME} stands for an environment variable.';
}

/** One type's setting. Types that share a name for a setting share its element. */
interface Use {
  owner: TypeInfo;
  setting: SettingInfo;
}

function offeredTypes(target: Target): TypeInfo[] {
  return TYPES.filter((type) => !type.internal && existsIn(type, target) && (type.needsOs ?? target.os) === target.os);
}

export function typeOffers(role: Role, target: Target): Offer[] {
  return offeredTypes(target)
    .filter((type) => canServeAs(type, role))
    .map(({ name, help }) => [name, help]);
}

function valueOffers(value: ValueType): readonly Offer[] {
  switch (value.kind) {
    case 'boolean':
      return BOOLEANS;
    case 'level':
      return LEVELS;
    case 'encoding':
      return USUAL_ENCODINGS.map((name) => [name]);
    case 'enum':
      return Object.keys(value.members).map((member) => [member]);
    case 'text':
      return (value.choices ?? []).map((choice) => [choice]);
    default:
      return [];
  }
}

function typesOfValue(value: ValueType, target: Target): Offer[] {
  if (value.kind === 'text') return typeOffers('patternString', target);
  if (value.kind !== 'object') return [];
  return typeOffers(value.role, target).filter(([name]) => (value.type ?? name) === name);
}

/** Writes one line of help for each meaning of a setting's name, with the types in which it has that meaning. */
function helpOf(uses: readonly Use[], target: Target): string {
  const meanings = new Map<string, string[]>();
  for (const { owner, setting } of uses) {
    const initial = defaultOf(setting, target);
    const meaning = setting.help + (initial ? ` Default: ${initial}.` : '');
    meanings.set(meaning, [...(meanings.get(meaning) ?? []), shortName(owner.name)]);
  }
  const lines = [...meanings].map(([meaning, owners]) => {
    const more = owners.length - MAX_OWNERS_NAMED;
    return `${meaning} (${owners.slice(0, MAX_OWNERS_NAMED).join(', ')}${more > 0 ? ` and ${more} more` : ''})`;
  });
  return lines.join('\n');
}

/** The complex type called `name`, and the lists of values that it needs. */
export function settingTypes(name: string, settings: readonly SettingInfo[], target: Target): XsdNode[] {
  const values = settings.flatMap(({ value }) => valueOffers(value));
  const types = settings.flatMap(({ value }) => typesOfValue(value, target));
  // A type from another library may take other values under the same name. So only Booleans are enforced, and only
  // under a name of several words, which is unlikely to mean anything else.
  const isBoolean = settings.every((setting) => setting.value.kind === 'boolean' && /[A-Z]/.test(setting.name));
  const valueList = `${name}.value`;
  const typeList = `${name}.type`;
  return [
    complexType(name, ANY_SETTINGS, [
      attribute('value', values.length > 0 ? valueList : 'xs:string', valueHelp(target)),
      attribute('type', types.length > 0 ? typeList : 'xs:string', TYPE_HELP),
    ]),
    ...(values.length > 0
      ? [offering(valueList, values, isBoolean ? `${BOOLEAN_PATTERN}|${VARIABLE_PATTERN}` : undefined)]
      : []),
    ...(types.length > 0 ? [offering(typeList, types)] : []),
  ];
}

/** A global element for each setting in compact syntax, and `<param>` for all of them. */
export function settingDeclarations(target: Target): XsdNode[] {
  const byName = new Map<string, Use[]>();
  for (const owner of offeredTypes(target)) {
    for (const setting of settingsOf(owner, target).filter(({ rank }) => rank !== 'internal')) {
      byName.set(setting.name, [...(byName.get(setting.name) ?? []), { owner, setting }]);
    }
  }
  const named = [...byName].sort(([a], [b]) => (a < b ? -1 : 1));
  const all = named.flatMap(([, uses]) => uses.map(({ setting }) => setting));
  return [
    element('param', 'log4net.param', 'Any setting, by its name.'),
    complexType('log4net.param', ANY_SETTINGS, [
      attribute('name', 'log4net.param.name', 'The setting. Letter case does not matter.', 'required'),
      attribute('value', 'xs:string', valueHelp(target)),
      attribute('type', 'log4net.param.type', TYPE_HELP),
    ]),
    offering(
      'log4net.param.name',
      named.map(([name, uses]) => [capitalised(name), helpOf(uses, target)]),
    ),
    offering(
      'log4net.param.type',
      all.flatMap(({ value }) => typesOfValue(value, target)),
    ),
    ...named.flatMap(([name, uses]) => [
      element(name, `log4net.setting.${name}`, helpOf(uses, target)),
      ...settingTypes(
        `log4net.setting.${name}`,
        uses.map(({ setting }) => setting),
        target,
      ),
    ]),
  ];
}
