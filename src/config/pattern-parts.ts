import { hasBehaviour } from '../catalog/behaviours/behaviours';
import type { ConverterInfo } from '../catalog/schema';
import type { Target } from '../catalog/target';
import { compileDateFormat, type DateFormatter } from '../dotnet/date-format';
import { newlineOf } from './host';
import { checkWidth } from './limits';
import type { Component } from './model';
import { NAMED_DATE_FORMATS } from './named-dates';
import { converterNames, findConverter, tokenizePattern, type ConverterToken } from './pattern';
import { splitTypeName } from './type-names';
import { objectsOf, textOf } from './values';

/** A piece of a pattern, ready to print. A converter without `info` comes from another library. */
export type PatternPart = string | { token: ConverterToken; info: ConverterInfo | undefined };

const BUILT_IN_CONVERTER = /^log4net\.(?:Layout\.Pattern|Util\.PatternStringConverters)\.(\w+)$/i;

/** The `<converter>` elements of a layout or PatternString, by name. */
export function customConverters(
  owner: Component | undefined,
  builtIn: readonly ConverterInfo[],
  target: Target,
): Map<string, ConverterInfo | undefined> {
  const entries = owner ? objectsOf(owner, 'converter') : [];
  return new Map(
    entries.map((entry) => {
      const className = BUILT_IN_CONVERTER.exec(splitTypeName(textOf(entry, 'type', target) ?? '').name)?.[1];
      const info = builtIn.find((converter) => converter.className.toLowerCase() === className?.toLowerCase());
      return [textOf(entry, 'name', target) ?? '', info];
    }),
  );
}

function lineEnd(option: string | undefined, target: Target): string {
  const style = option?.toUpperCase();
  if (style === 'DOS') return '\r\n';
  return style === 'UNIX' ? '\n' : newlineOf(target);
}

/** Splits a pattern into parts. `%literal` and `%newline` become plain text, since log4net ignores their widths. */
export function patternParts(
  pattern: string,
  owner: Component | undefined,
  builtIn: readonly ConverterInfo[],
  target: Target,
): PatternPart[] {
  const custom = customConverters(owner, builtIn, target);
  return tokenizePattern(pattern, [...converterNames(builtIn, target), ...custom.keys()]).flatMap(
    (token): PatternPart[] => {
      if (token.kind !== 'converter') return token.kind === 'literal' ? [token.text] : [];
      const info = custom.has(token.name) ? custom.get(token.name) : findConverter(builtIn, token.name);
      if (info?.names[0] === 'literal') return [token.option ?? ''];
      checkWidth(token.minWidth ?? 0);
      return [info?.names[0] === 'newline' ? lineEnd(token.option, target) : { token, info }];
    },
  );
}

/** The mark that stands in the output for text that only another library could make. */
export function notSimulated(what: string): string {
  return `⟨${what}: not simulated⟩`;
}

/** Applies a converter's widths: a text that is too long loses its start, and one that is too short is padded. */
export function fitWidth(text: string, { minWidth = 0, maxWidth, leftAlign }: ConverterToken, target: Target): string {
  if (maxWidth !== undefined && text.length > maxWidth) {
    const cut = text.length - maxWidth;
    const splitsPair = (text.codePointAt(cut - 1) ?? 0) > 0xffff && hasBehaviour(target, 'keepsSurrogatePairsWhole');
    text = text.slice(splitsPair ? cut + 1 : cut);
  }
  return leftAlign ? text.padEnd(minWidth) : text.padStart(minWidth);
}

/** The .NET format that the option of `%date` stands for. */
export function dateFormatOf(option = 'ISO8601'): string {
  return NAMED_DATE_FORMATS.get(option.toUpperCase()) ?? option;
}

/** Compiles the option of `%date`. Throws a DotNetException for an invalid format. */
export function dateFormatterFor(option: string | undefined, target: Target): DateFormatter {
  return compileDateFormat(dateFormatOf(option), target);
}
