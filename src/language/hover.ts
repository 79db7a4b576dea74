import { defaultOf, shortName } from '../catalog/catalog';
import type { SettingInfo, TypeInfo, ValueType } from '../catalog/schema';
import { existsIn, SYSTEMS, type Target } from '../catalog/target';
import { isParamTag } from '../config/tags';
import { explainAbsence, resolveType } from '../config/type-names';
import type { Range } from '../xml/range';
import { usageAt, type Usage } from './appenders';
import type { Hover } from './hover-model';
import { dateHover, patternHover } from './hover-pattern';
import { patternAt } from './patterns';
import { attributeOf, slice, type ScannedElement } from './scan';
import { levelsIn, valueIn, type ScannedConfig } from './source';
import { spotAt, type ValueSpot } from './spot';
import { attributesOf, STRUCTURE } from './vocabulary';

/** A title and its paragraphs. A paragraph that is false or undefined is left out. */
type Content = [title: string, ...paragraphs: (string | false | undefined)[]];

function whyMissing(entry: SettingInfo | TypeInfo, target: Target): string | false {
  return !existsIn(entry, target) && explainAbsence(shortName(entry.name), entry, target)[1];
}

function describeAccepted(value: ValueType): string | undefined {
  if (value.kind === 'integer') return value.unit && `In ${value.unit}.`;
  if (value.kind !== 'enum') return undefined;
  return `${value.flags ? 'Any' : 'One'} of: ${Object.keys(value.members).join(', ')}.`;
}

function aboutSetting(info: SettingInfo, target: Target): Content {
  const defaultValue = defaultOf(info, target);
  const aboutDefault =
    defaultValue === undefined ? 'No default.' : `Default: ${defaultValue === '' ? 'empty' : defaultValue}`;
  return [info.label, info.help, describeAccepted(info.value), whyMissing(info, target) || aboutDefault];
}

function aboutElement({ meaningOf, host }: ScannedConfig, element: ScannedElement): Content | undefined {
  const { kind, info } = meaningOf(element);
  if (info) return aboutSetting(info, host);
  if (kind === 'setting') return isParamTag(element) ? ['param', STRUCTURE.param.help] : undefined;
  return kind === 'outside' ? undefined : [element.name, STRUCTURE[kind].help];
}

function aboutType(typeName: string, target: Target): Content | undefined {
  const { origin, type } = resolveType(typeName, target);
  if (origin === 'foreign') return [shortName(typeName), 'From another library: it is kept, and not simulated.'];
  if (!type) return undefined;
  const system = type.needsOs && `It works only on ${SYSTEMS[type.needsOs]}.`;
  return [type.label, type.help, system, whyMissing(type, target)];
}

function aboutLevel(source: ScannedConfig, name: string): Content | undefined {
  const levels = levelsIn(source);
  const level = levels.find((one) => one.name.toUpperCase() === name.toUpperCase());
  if (!level) return undefined;
  const below = levels.findLast(({ value }) => value < level.value);
  const above = levels.find(({ value }) => value > level.value);
  const equal = levels.filter((one) => one !== level && one.value === level.value).map((one) => one.name);
  const ranks = [below && `above ${below.name}`, above && `below ${above.name}`, equal[0] && `equal to ${equal[0]}`];
  const printed = level.displayName !== level.name && `Printed as ${level.displayName}.`;
  return [`Level ${level.name}`, `${level.value}: ${ranks.filter(Boolean).join(', ')}.`, printed];
}

function aboutAppender(source: ScannedConfig, { mention, declaration, references }: Usage): Content {
  if (!declaration) return [mention.name, 'No appender has this name. Letter case counts.'];
  const { element } = declaration;
  const [typeLabel, typeHelp] = aboutType(attributeOf(element, 'type')?.value ?? '', source.host) ?? [];
  const file = valueIn(source, element, 'file');
  const threshold = valueIn(source, element, 'threshold');
  const users = new Set(references.flatMap(({ element: { parent } }) => parent ?? []));
  const names = [...users].map((user) => attributeOf(user, 'name')?.value ?? user.name);
  return [
    mention.name,
    typeLabel !== undefined && `${typeLabel}. ${typeHelp}`,
    file && `File: ${file}`,
    threshold && `Threshold: ${threshold}`,
    names.length > 0 ? `Used by ${names.join(', ')}.` : 'Nothing refers to it.',
  ];
}

function aboutAttribute(source: ScannedConfig, element: ScannedElement, name: string): Content | undefined {
  const attribute = attributesOf(source, element).find((one) => one.name === name);
  return attribute && [name, attribute.help, attribute.default && `Default: ${attribute.default}`];
}

function aboutValue(source: ScannedConfig, { element, attribute, value }: ValueSpot): Content | undefined {
  const takes = attributesOf(source, element).find(({ name }) => name === attribute)?.takes;
  if (takes?.kind === 'type') return aboutType(value, source.host);
  const isOfSetting = source.meaningOf(element).kind === 'setting';
  const general = isOfSetting ? aboutElement(source, element) : aboutAttribute(source, element, attribute);
  return (takes?.kind === 'level' && aboutLevel(source, value.trim())) || general;
}

function hoverOf(range: Range, content: Content | undefined): Hover | undefined {
  if (!content) return undefined;
  const [title, ...rest] = content;
  return { range, title, paragraphs: rest.flatMap((paragraph) => paragraph || []) };
}

function valueHover(source: ScannedConfig, spot: ValueSpot, offset: number): Hover | undefined {
  const usage = usageAt(source, offset);
  if (usage) return hoverOf(spot.range, aboutAppender(source, usage));
  const pattern = patternAt(source, spot);
  const value = source.meaningOf(spot.element).info?.value;
  if (!pattern && spot.attribute === 'value' && value?.kind === 'text' && value.use === 'datePattern')
    return dateHover(source, spot.range, offset, 'local');
  return (pattern && patternHover(source, pattern, offset)) ?? hoverOf(spot.range, aboutValue(source, spot));
}

export function hover(source: ScannedConfig, offset: number): Hover | undefined {
  const spot = spotAt(source, offset);
  switch (spot?.kind) {
    case 'value':
      return valueHover(source, spot, offset);
    case 'attribute':
      return hoverOf(spot.range, aboutAttribute(source, spot.element, slice(source.text, spot.range)));
    case 'name':
    case 'endTag':
      return hoverOf(spot.range, spot.element && aboutElement(source, spot.element));
    default:
      return undefined;
  }
}
