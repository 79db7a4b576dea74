import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import type { AppenderConfig, Component, LoadedConfig } from '../../config/model';
import { patternParts } from '../../config/pattern-parts';
import { flagOf, objectOf, shortNameOf, textOf } from '../../config/values';
import { marginsOf, skippingMargins } from './headers-and-footers';
import type { LineReader, Sink } from './model';
import { PatternReader } from './pattern-reader';
import { levelNames, piecesOf, type Piece } from './pieces';
import { XmlReader } from './xml-reader';

/** A way to read a log. XML has neither `pattern` nor `pieces`. */
export interface Format {
  appender?: AppenderConfig;
  pattern?: string;
  pieces?: Piece[];
  isInferred?: boolean;
  open(sink: Sink): LineReader;
}

/** The matcher recurses once for each piece of a pattern, so their number is limited. */
const MOST_PIECES = 500;

export function patternFormat(pattern: string, { configuration, host }: LoadedConfig, layout?: Component): Format {
  const parts = patternParts(pattern, layout, LAYOUT_CONVERTERS, host);
  const pieces = piecesOf(parts, [...configuration.levels.values()], host);
  if (pieces.length > MOST_PIECES) throw new RangeError(`The pattern has more than ${MOST_PIECES} parts.`);
  return { pattern, pieces, open: (sink) => new PatternReader(pieces, host, sink) };
}

/**
 * Makes a format for a pattern that was worked out from the first lines. These may not show how levels are padded, so
 * any padding is taken. A logger behind the message has no spaces, or it would take the end of the message with it.
 */
export function inferredFormat(pattern: string, config: LoadedConfig): Format {
  const pieces = (patternFormat(pattern, config).pieces ?? []).map((piece, at, all): Piece => {
    if (piece.kind === 'free' && piece.role === 'logger' && all[at - 2]?.role === 'message')
      return { ...piece, accepts: (value) => /^\S+$/.test(value) };
    if (piece.kind !== 'level') return piece;
    const others = [...piece.names].flatMap(([text, name]) =>
      [text.trim().padStart(text.length), text.trim()].map((printed) => [printed, name] as const),
    );
    return { ...piece, names: new Map([...piece.names, ...others]) };
  });
  return { pattern, pieces, isInferred: true, open: (sink) => new PatternReader(pieces, config.host, sink) };
}

export function xmlFormat({ configuration, host }: LoadedConfig, layout?: Component): Format {
  const options = {
    levels: levelNames(configuration.levels.values(), (text) => text),
    hasBase64Message: !!layout && flagOf(layout, 'base64EncodeMessage', host),
    hasBase64Properties: !!layout && flagOf(layout, 'base64EncodeProperties', host),
  };
  return { open: (sink) => new XmlReader(options, sink) };
}

function formatOf(layout: Component, config: LoadedConfig): Format | undefined {
  switch (shortNameOf(layout)) {
    case 'PatternLayout':
    case 'DynamicPatternLayout':
      return patternFormat(textOf(layout, 'conversionPattern', config.host) ?? '', config, layout);
    case 'SimpleLayout':
      return patternFormat('%level - %message%newline', config);
    case 'XmlLayout':
    case 'XmlLayoutSchemaLog4j':
      return xmlFormat(config, layout);
    default:
      return undefined;
  }
}

/** Returns a format for each appender whose layout can be read back. */
export function formatsIn(config: LoadedConfig): Format[] {
  return config.configuration.appenders.flatMap((appender) => {
    const layout = appender.state === 'shadowed' ? undefined : objectOf(appender, 'layout');
    const format = layout && formatOf(layout, config);
    if (!format) return [];
    const margins = marginsOf(layout, format.pattern ?? '', config.host);
    const open = (sink: Sink): LineReader => skippingMargins(margins, format.open(sink), sink);
    return { ...format, appender, open: margins.length > 0 ? open : format.open };
  });
}
