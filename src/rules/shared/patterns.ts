import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../catalog/converters';
import type { ConverterInfo } from '../../catalog/schema';
import type { Host } from '../../config/host';
import type { Setting } from '../../config/model';
import { converterNames, findConverter, tokenizePattern, type PatternToken } from '../../config/pattern';
import { customConverters } from '../../config/pattern-parts';
import { shortNameOf } from '../../config/values';
import { oncePerCheck, type PlacedSetting } from '../framework/context';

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

export const isHeaderOrFooter = ({ info }: Setting): boolean => info?.name === 'header' || info?.name === 'footer';

/** The converters that a setting may use, or undefined if the setting is no pattern. */
function convertersOf({ setting, owner }: PlacedSetting): readonly ConverterInfo[] | undefined {
  if (setting.info?.name === 'conversionPattern')
    return owner?.type?.role === 'layout' ? LAYOUT_CONVERTERS : STRING_CONVERTERS;
  const isDynamicHeader = isHeaderOrFooter(setting) && shortNameOf(owner) === 'DynamicPatternLayout';
  return setting.isPatternString || isDynamicHeader ? STRING_CONVERTERS : undefined;
}

function readPattern(placed: PlacedSetting, host: Host): Pattern | undefined {
  const { setting, owner } = placed;
  const { text } = setting;
  const builtIn = convertersOf(placed);
  if (!builtIn || text === undefined) return undefined;
  const custom = customConverters(setting.info?.name === 'conversionPattern' ? owner : undefined, builtIn, host);
  const names = [...converterNames(builtIn, host), ...custom.keys()];
  return {
    ...placed,
    text,
    tokens: tokenizePattern(text, names),
    isLayout: builtIn === LAYOUT_CONVERTERS,
    names,
    infoOf(token) {
      if (token?.kind !== 'converter') return undefined;
      return custom.has(token.name) ? custom.get(token.name) : findConverter(builtIn, token.name);
    },
  };
}

/** Every conversion pattern and PatternString of the config. */
export const patternsIn = oncePerCheck(({ settings, host }): readonly Pattern[] =>
  settings.flatMap((placed) => readPattern(placed, host) ?? []),
);

export const patternsBySetting = oncePerCheck(
  (context): ReadonlyMap<Setting, Pattern> => new Map(patternsIn(context).map((pattern) => [pattern.setting, pattern])),
);
