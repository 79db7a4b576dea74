import { findConverter, type ConverterToken } from '../config/pattern';
import { dateFormatOf } from '../config/pattern-parts';
import { compileDateFormat, tokenizeDateFormat } from '../dotnet/date-format';
import { DotNetException } from '../dotnet/exception';
import type { Range } from '../xml/range';
import { attributeOffsets, decodeAttribute } from '../xml/values';
import type { Hover } from './hover-model';
import type { Pattern } from './patterns';
import { slice } from './scan';
import type { ScannedConfig } from './source';

/** What a date format prints at the host's start, and what the letters at the cursor stand for. */
export function dateHover(
  { text, host }: ScannedConfig,
  range: Range,
  offset: number,
  clock: 'local' | 'utc',
  expand = (written: string): string => written,
): Hover {
  const written = decodeAttribute(slice(text, range));
  const format = expand(written);
  const hover = (...paragraphs: string[]): Hover => ({ range, title: 'Date format', paragraphs });
  try {
    const zone = clock === 'utc' ? 0 : host.timeZone.offsetAt(host.start);
    const example = `Prints as ${compileDateFormat(format, host)(host.start + zone, clock === 'utc' ? clock : zone)}`;
    if (format !== written) return hover(`${written} stands for ${format}`, example);
    const index = attributeOffsets(slice(text, range), range.start).findLastIndex((at) => at <= offset);
    const part = tokenizeDateFormat(format).find(({ start, end }) => start <= index && index < end);
    if (!part || part.kind === 'literal') return hover(example);
    return hover(`${slice(format, part)}: ${part.meaning}`, example);
  } catch (error) {
    if (!(error instanceof DotNetException)) throw error;
    return hover(`.NET refuses this format. ${error.message}`);
  }
}

function describeWidths({ minWidth, maxWidth, leftAlign }: ConverterToken): string[] {
  return [
    ...(minWidth ? [`Padded with spaces on the ${leftAlign ? 'right' : 'left'} to ${minWidth} characters.`] : []),
    ...(maxWidth === undefined ? [] : [`Longer text keeps only its last ${maxWidth} characters.`]),
  ];
}

/** Explains the converter at the cursor. Returns undefined on the pattern's literal text. */
export function patternHover(
  source: ScannedConfig,
  { tokens, converters }: Pattern,
  offset: number,
): Hover | undefined {
  const token = tokens.find(({ start, end }) => start <= offset && offset < end);
  if (!token || token.kind === 'literal') return undefined;
  const range = { start: token.start, end: token.end };
  const info = token.kind === 'converter' ? findConverter(converters, token.name) : undefined;
  if (token.kind === 'dropped' || !info)
    return { range, title: 'No converter', paragraphs: ['log4net drops this, and prints what follows as text.'] };

  const [mainName] = info.names;
  const option = { start: token.nameStart + token.name.length + 1, end: token.end - 1 };
  if ((mainName === 'date' || mainName === 'utcdate') && token.option !== undefined && offset >= option.start)
    return dateHover(source, option, offset, mainName === 'date' ? 'local' : 'utc', dateFormatOf);
  const others = info.names.filter((name) => name !== token.name).map((name) => `%${name}`);
  const paragraphs = [
    info.help,
    ...(mainName === 'newline' || mainName === 'literal' ? [] : describeWidths(token)),
    ...(info.option ? [`In braces: ${info.option.help}`] : []),
    ...(others.length > 0 ? [`Also written ${others.join(', ')}.`] : []),
  ];
  return { range, title: `%${token.name}: ${info.label}`, paragraphs };
}
