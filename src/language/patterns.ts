import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../catalog/converters';
import type { ConverterInfo } from '../catalog/schema';
import { existsIn } from '../catalog/target';
import { PATTERN_LAYOUT } from '../catalog/types/builders';
import { tokenizePattern, type PatternToken } from '../config/pattern';
import { slice } from './scan';
import { settingsIn, valueIn, type Meaning, type Source } from './source';
import type { ValueSpot } from './spot';

export interface Pattern {
  /** Those of this build, after the file's own. */
  converters: ConverterInfo[];
  /** With offsets in the whole text. */
  tokens: PatternToken[];
}

function dialectOf({ info, type }: Meaning): readonly ConverterInfo[] | undefined {
  const use = info?.value.kind === 'text' ? info.value.use : undefined;
  if (type?.role === 'patternString' || use === 'patternString') return STRING_CONVERTERS;
  return type?.name === PATTERN_LAYOUT || use === 'pattern' ? LAYOUT_CONVERTERS : undefined;
}

function ownConverters(source: Source, { element }: ValueSpot): ConverterInfo[] {
  if (source.meaningOf(element).info?.name !== 'conversionPattern') return [];
  return settingsIn(source, element.parent, 'converter').flatMap((entry): ConverterInfo[] => {
    const [name, className = ''] = [valueIn(source, entry, 'name'), valueIn(source, entry, 'type')];
    return name ? [{ names: [name], className, label: 'Custom converter', help: `Printed by ${className}.` }] : [];
  });
}

/** Undefined for a value that log4net does not read as a pattern. */
export function patternAt(source: Source, spot: ValueSpot): Pattern | undefined {
  const dialect = spot.attribute === 'value' ? dialectOf(source.meaningOf(spot.element)) : undefined;
  if (!dialect) return undefined;
  const converters = [...ownConverters(source, spot), ...dialect.filter((one) => existsIn(one, source.host))];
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
