import { capitalised, shortName } from '../catalog/catalog';
import { BUILT_IN_LEVELS, COMMON_LEVELS } from '../catalog/levels';
import type { Level, TextUse, TypeInfo } from '../catalog/schema';
import { USUAL_DATE_PATTERNS, USUAL_ENCODINGS, USUAL_SIZES } from '../catalog/suggestions';
import { SYSTEMS } from '../catalog/target';
import { isParamTag } from '../config/tags';
import type { Range } from '../xml/range';
import { appendersIn } from './appenders';
import type { LoggerFact } from '../project/model';
import { loggerOffers } from './complete-loggers';
import { settingOffers } from './complete-markup';
import { patternCompletions } from './complete-pattern';
import type { Completion } from './completion';
import { patternAt } from './patterns';
import { levelsIn, type ScannedConfig } from './source';
import { spelledIn } from './spelling';
import type { ValueSpot } from './spot';
import { attributesOf, type Takes } from './vocabulary';

type Offer = Omit<Completion, 'range' | 'text'> & { value?: string };

const EXAMPLES: Partial<Record<TextUse, readonly string[]>> = { size: USUAL_SIZES, datePattern: USUAL_DATE_PATTERNS };

const valueOffers = (labels: readonly string[]): Offer[] => labels.map((label) => ({ label, kind: 'value' }));

function levelOffers(source: ScannedConfig, { element }: ValueSpot): Offer[] {
  const isUsual = (level: Level): boolean =>
    !BUILT_IN_LEVELS.includes(level) || [...COMMON_LEVELS, 'ALL', 'OFF'].includes(level.name);
  const offers = levelsIn(source)
    .sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)))
    .map(({ name, value }): Offer => ({ label: name, kind: 'value', detail: String(value) }));
  const mayInherit = source.meaningOf(element.parent).kind === 'logger' && !isParamTag(element);
  return mayInherit ? [...offers, { label: 'inherited', kind: 'value', detail: "The parent's level" }] : offers;
}

function typeOffer({ name, label, help, needsOs }: TypeInfo, { host }: ScannedConfig): Offer {
  const detail = needsOs && needsOs !== host.os ? `Only on ${SYSTEMS[needsOs]}` : label;
  return { label: shortName(name), kind: 'type', detail, help, value: name, filter: name };
}

function offersFor(source: ScannedConfig, spot: ValueSpot, takes: Takes): Offer[] {
  const { element } = spot;
  switch (takes.kind) {
    case 'boolean':
      return valueOffers(['true', 'false']);
    case 'enum':
      return valueOffers(Object.keys(takes.members));
    case 'encoding':
      return valueOffers(USUAL_ENCODINGS);
    case 'level':
      return levelOffers(source, spot);
    case 'type':
      return takes.types.map((type) => typeOffer(type, source));
    case 'text':
      return valueOffers(takes.choices ?? (takes.use && EXAMPLES[takes.use]) ?? []);
    case 'settingName':
      return settingOffers(source, element.parent, element).map(({ label, kind, detail, help }) => {
        return { label: capitalised(label), kind, detail, help };
      });
    case 'appenderName':
      return [...appendersIn(source)]
        .filter(([, appender]) => appender !== element.parent)
        .map(([label, appender]) => ({ label, kind: 'appender', detail: source.meaningOf(appender).type?.label }));
    default:
      return [];
  }
}

/**
 * The part of a value that an offer replaces: one of several flags, a type's name without log4net's assembly, or else
 * all of the value that is on the cursor's line.
 */
function rangeToReplace(text: string, { start, end }: Range, offset: number, takes: Takes): Range {
  const border = takes.kind === 'enum' && takes.flags ? /[\s,]/ : /[\r\n]/;
  const suffix = takes.kind === 'type' ? text.slice(offset, end).search(/,\s*log4net\b/i) : -1;
  const limit = suffix < 0 ? end : offset + suffix;
  const part = { start: offset, end: offset };
  while (part.start > start && !border.test(text.charAt(part.start - 1))) part.start--;
  while (part.end < limit && !border.test(text.charAt(part.end))) part.end++;
  const typed = text.slice(part.start, offset).trimStart();
  return { start: offset - typed.length, end: part.end };
}

export function takesLoggerName(source: ScannedConfig, { element, attribute }: ValueSpot): boolean {
  const { kind, info } = source.meaningOf(element);
  return kind === 'logger' ? attribute === 'name' : attribute === 'value' && info?.name === 'loggerToMatch';
}

export function valueCompletions(
  source: ScannedConfig,
  spot: ValueSpot,
  offset: number,
  loggers: readonly LoggerFact[],
): Completion[] {
  const pattern = patternAt(source, spot);
  if (pattern) return patternCompletions(source, pattern, spot.range, offset);
  const attribute = attributesOf(source, spot.element).find(({ name }) => name === spot.attribute);
  if (!attribute) return [];
  const range = rangeToReplace(source.text, spot.range, offset, attribute.takes);
  const offers: Offer[] = takesLoggerName(source, spot)
    ? loggerOffers(loggers)
    : offersFor(source, spot, attribute.takes);
  return offers.flatMap(({ value, ...offer }) => {
    const text = spelledIn(source.text, spot.range, value ?? offer.label);
    const detail = offer.detail ?? (offer.label === attribute.default ? 'Default' : undefined);
    return text === undefined ? [] : { ...offer, detail, range, text };
  });
}
