import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../catalog/converters';
import type { ConverterInfo } from '../catalog/schema';
import type { Setting } from '../config/model';
import { converterNames, findConverter, tokenizePattern, type PatternToken } from '../config/pattern';
import { customConverters } from '../config/pattern-parts';
import { shortNameOf } from '../config/values';
import type { PlacedSetting, Scope } from './scope';

/** A conversion pattern or a PatternString, as written. */
export interface Pattern extends PlacedSetting {
  text: string;
  tokens: PatternToken[];
  /** It prints events; else it is a PatternString. */
  isLayout: boolean;
  /** Every name that may follow a `%` here. */
  names: string[];
  /** Undefined for a token that is no converter, or one from another library. */
  infoOf(token: PatternToken | undefined): ConverterInfo | undefined;
}

export const isMargin = ({ info }: Setting): boolean => info?.name === 'header' || info?.name === 'footer';

function dialectOf({ setting, owner }: PlacedSetting): readonly ConverterInfo[] | undefined {
  if (setting.info?.name === 'conversionPattern')
    return owner?.type?.role === 'layout' ? LAYOUT_CONVERTERS : STRING_CONVERTERS;
  return setting.isPatternString || (isMargin(setting) && shortNameOf(owner) === 'DynamicPatternLayout')
    ? STRING_CONVERTERS
    : undefined;
}

export function patternsIn({ settings, host }: Scope): Pattern[] {
  return settings.flatMap((placed) => {
    const { setting, owner } = placed;
    const dialect = dialectOf(placed);
    if (!dialect || setting.text === undefined) return [];
    const custom = customConverters(setting.info?.name === 'conversionPattern' ? owner : undefined, dialect, host);
    const names = [...converterNames(dialect, host), ...custom.keys()];
    const infoOf: Pattern['infoOf'] = (token) =>
      token?.kind !== 'converter'
        ? undefined
        : custom.has(token.name)
          ? custom.get(token.name)
          : findConverter(dialect, token.name);
    return {
      ...placed,
      text: setting.text,
      tokens: tokenizePattern(setting.text, names),
      isLayout: dialect === LAYOUT_CONVERTERS,
      names,
      infoOf,
    };
  });
}

export function spliced(text: string, start: number, end: number, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}
