import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../catalog/converters';
import type { ConverterInfo } from '../catalog/schema';
import { existsIn } from '../catalog/target';
import { PATTERN_LAYOUT } from '../catalog/types/builders';
import { tokenizePattern, type PatternToken } from '../config/pattern';
import type { Meaning } from '../config/tag-meaning';
import { slice } from './scan';
import { settingsIn, valueIn, type ScannedConfig } from './source';
import type { ValueSpot } from './spot';

export interface Pattern {
  /** The converters that the pattern may use: the file's custom ones first, and then those of the host's build. */
  converters: ConverterInfo[];
  /** The tokens, with offsets into the whole text and not into the pattern. */
  tokens: PatternToken[];
}

/** The built-in converters of a setting's pattern. A PatternString and a PatternLayout have different ones. */
function builtInConvertersOf({ info, type }: Meaning): readonly ConverterInfo[] | undefined {
  const use = info?.value.kind === 'text' ? info.value.use : undefined;
  if (type?.role === 'patternString' || use === 'patternString') return STRING_CONVERTERS;
  return type?.name === PATTERN_LAYOUT || use === 'pattern' ? LAYOUT_CONVERTERS : undefined;
}

function customConverters(source: ScannedConfig, { element }: ValueSpot): ConverterInfo[] {
  if (source.meaningOf(element).info?.name !== 'conversionPattern') return [];
  return settingsIn(source, element.parent, 'converter').flatMap((entry): ConverterInfo[] => {
    const name = valueIn(source, entry, 'name');
    const className = valueIn(source, entry, 'type') ?? '';
    return name ? [{ names: [name], className, label: 'Custom converter', help: `Printed by ${className}.` }] : [];
  });
}

/** Tokenizes the value at a spot. Returns undefined if log4net does not read that value as a pattern. */
export function patternAt(source: ScannedConfig, spot: ValueSpot): Pattern | undefined {
  const builtIn = spot.attribute === 'value' ? builtInConvertersOf(source.meaningOf(spot.element)) : undefined;
  if (!builtIn) return undefined;
  const converters = [...customConverters(source, spot), ...builtIn.filter((one) => existsIn(one, source.host))];
  const names = converters.flatMap((converter) => converter.names);
  const shift = spot.range.start;
  const tokens = tokenizePattern(slice(source.text, spot.range), names).map((token): PatternToken => {
    const range = { start: token.start + shift, end: token.end + shift };
    return token.kind === 'converter'
      ? { ...token, ...range, nameStart: token.nameStart + shift }
      : { ...token, ...range };
  });
  return { converters, tokens };
}
