import { findLevel } from '../../config/convert';
import type { LoadedConfig } from '../../config/model';
import { count } from '../../text/phrase';
import { looksLikeName } from './best-fit';
import type { Format } from './formats';
import type { Totals } from './model';
import { LINE_END, type Piece } from './pieces';
import { shorteningOf } from './short-names';
import { MOST_LOGGERS } from './tally';

const MAX_QUOTED_LENGTH = 60;

function patternNotes(format: Format, pieces: Piece[]): (string | false | undefined)[] {
  const has = (role: string): boolean => pieces.some((piece) => piece.role === role);
  const shortening = shorteningOf(format);
  const hasNoWidth = (piece: Piece | undefined): boolean =>
    piece?.kind === 'free' && piece.role !== 'exception' && piece.token.minWidth === undefined;
  return [
    !has('logger') && 'The pattern lacks the logger, so the log cannot tell which loggers are noisy.',
    !has('level') && 'The pattern lacks the level, so the log cannot tell what a higher level saves.',
    shortening &&
      `The pattern shortens the logger (${format.pattern?.slice(shortening.start, shortening.end)}). A name that fits ` +
        'one logger of the config is read as that one. Any other may lack its start: silencing it then does nothing in ' +
        'the application.',
    pieces.some((piece) => piece.kind === 'level' && (piece.token.maxWidth ?? Infinity) < 'DEBUG'.length) &&
      'The pattern shortens the level. Levels that print alike are read as the most usual of them.',
    pieces.some((piece, index) => hasNoWidth(piece) && hasNoWidth(pieces[index + 1])) &&
      'The pattern has two fields with nothing between them, so it cannot be told where the first ends.',
    !pieces.includes(LINE_END) && 'The pattern has no line end. Each line is read as one event.',
  ];
}

/** What the log, read with this format, cannot tell. */
export function notesOn(totals: Totals, format: Format, { configuration }: LoadedConfig): string[] {
  const { kinds, events, span, clipped } = totals;
  const loggers = new Set(kinds.map(({ logger }) => logger));
  const unlikelyNames = [...loggers].filter((logger) => logger !== undefined && !looksLikeName(logger));
  const unknown = new Set(
    kinds.flatMap(({ level }) => (level && !findLevel(configuration.levels, level) ? level : [])),
  );
  return [
    events === 0 &&
      totals.lines > 0 &&
      'No line fits. Pick another layout or encoding, or type the pattern of this log.',
    ...(format.pieces ? patternNotes(format, format.pieces) : []),
    unlikelyNames.length > loggers.size / 2 &&
      `Names such as "${unlikelyNames[0]?.slice(0, MAX_QUOTED_LENGTH)}" do not look like loggers. The log may have another pattern.`,
    unknown.size > 0 &&
      `The config does not define ${[...unknown].join(', ')}, so it is open what becomes of those events.`,
    loggers.size > MOST_LOGGERS && `Only the first ${count(MOST_LOGGERS, 'logger')} are told apart.`,
    events > 0 && span === 0 && 'The events have no times that differ, so the log tells no rate.',
    clipped > 0 && `${count(clipped, 'line')} over 32 KB: the middle is not read, but its bytes are counted.`,
  ].filter((note) => typeof note === 'string');
}
