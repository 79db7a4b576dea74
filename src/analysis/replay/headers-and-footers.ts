import { STRING_CONVERTERS } from '../../catalog/converters';
import type { Host } from '../../config/host';
import type { Component } from '../../config/model';
import { patternParts } from '../../config/pattern-parts';
import { settingOf, shortNameOf, textOf } from '../../config/values';
import { createMatcher } from './matcher';
import type { LineReader, Sink } from './model';
import { LINE_END, piecesOf, type Piece } from './pieces';

/** A line of a layout's header or footer. Unless it `isEnded`, the next thing in the file follows on the same line. */
export interface Margin {
  pieces: Piece[];
  isEnded: boolean;
}

function piecesIn(layout: Component, name: string, host: Host): Piece[] {
  const setting = settingOf(layout, name);
  const text = (setting?.isPatternString ? setting.text : textOf(layout, name, host)) ?? '';
  const isPattern = setting?.isPatternString || shortNameOf(layout) === 'DynamicPatternLayout';
  return piecesOf(isPattern ? patternParts(text, undefined, STRING_CONVERTERS, host) : [text], [], host);
}

/**
 * Lists the lines of a layout's header and footer. It leaves out those that any text would fit, and those that
 * `pattern` prints too.
 */
export function marginsOf(layout: Component, pattern: string, host: Host): Margin[] {
  const isDistinct = (piece: Piece): boolean =>
    piece.kind === 'literal' ? piece.text.trim() !== '' && !pattern.includes(piece.text) : piece.kind === 'shaped';
  return ['header', 'footer'].flatMap((name) => {
    const lines: Piece[][] = [[]];
    for (const piece of piecesIn(layout, name, host)) {
      if (piece === LINE_END) lines.push([]);
      else lines.at(-1)?.push(piece);
    }
    return lines
      .map((pieces, index) => ({ pieces, isEnded: index < lines.length - 1 || pieces.at(-1)?.kind !== 'literal' }))
      .filter(({ pieces }) => pieces.some(isDistinct));
  });
}

/** Takes headers and footers out before `reader` sees the lines. */
export function skippingMargins(margins: Margin[], reader: LineReader, sink: Sink): LineReader {
  const matchers = margins.map(({ pieces, isEnded }) => createMatcher(pieces, !isEnded));
  return {
    flush: () => reader.flush(),
    push(line) {
      let { text } = line;
      // A footer may have the next header behind it, so footers, which are listed last, come first.
      for (const matcher of matchers.toReversed()) text = text.slice(matcher(text)?.end ?? 0);
      if (text.length === line.text.length) return reader.push(line);
      reader.flush();
      if (text === '') sink.aside('margin', line);
      else reader.push({ ...line, text });
    },
  };
}
