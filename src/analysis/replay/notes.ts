import { findLevel } from '../../config/convert';
import type { LoadedConfig } from '../../config/model';
import { count } from '../../text/phrase';
import { looksLikeName, matchesAnything } from './best-fit';
import type { Format } from './formats';
import type { Choice, Totals } from './model';
import { LINE_END, type Piece } from './pieces';
import { shorteningOf } from './short-names';
import { MOST_LOGGERS } from './tally';

const MAX_QUOTED_LENGTH = 60;

function patternNotes(pieces: Piece[]): (string | false | undefined)[] {
  const has = (role: string): boolean => pieces.some((piece) => piece.role === role);
  const hasNoWidth = (piece: Piece | undefined): boolean =>
    piece?.kind === 'free' && piece.role !== 'exception' && piece.token.minWidth === undefined;
  return [
    !has('logger') && 'The pattern lacks the logger, so the log cannot tell which loggers are noisy.',
    !has('level') && 'The pattern lacks the level, so the log cannot tell what a higher level saves.',
    pieces.some((piece) => piece.kind === 'level' && (piece.token.maxWidth ?? Infinity) < 'DEBUG'.length) &&
      'The pattern shortens the level. Levels that print alike are read as the most usual of them.',
    pieces.some((piece, index) => hasNoWidth(piece) && hasNoWidth(pieces[index + 1])) &&
      'The pattern has two fields with nothing between them, so it cannot be told where the first ends.',
    !pieces.includes(LINE_END) && 'The pattern has no line end. Each line is read as one event.',
  ];
}

/** Says so when nothing shows that the format is the one that wrote the log. */
export function fitNotes({ events, lines, misfits }: Totals, format: Format, choice: Choice): string[] {
  if (lines === 0) return [];
  const isChosen = !!choice.pattern || choice.layoutOf !== undefined;
  const search = isChosen ? '' : 'No layout of the config is known to fit, and no pattern could be inferred. ';
  const advice = 'Pick another layout or encoding, or type the pattern of this log.';
  if (events === 0) return [`No line fits. ${search}${advice}`];
  if (matchesAnything(format))
    return [`${search}Nearly any line matches this pattern, so a match does not show that it wrote the log.`];
  if (misfits.count > lines / 2) return [`Most lines do not fit this pattern. ${advice}`];
  const hasOpenOrder = format.isInferred && /\{(?:d+[-/.]M{1,2}\b|M+[-/.]d|yy[-/.])/.test(format.pattern ?? '');
  return hasOpenOrder ? ['The order of day, month and year is a guess. If it is wrong, so is the rate.'] : [];
}

/** Says which logger names were completed from the config, and which may be cut. */
export function nameNotes({ kinds }: Totals, format: Format, completed: number): string[] {
  const cut = new Set(kinds.filter(({ isCut }) => isCut).map(({ logger }) => logger)).size;
  if (cut + completed === 0) return [];
  const token = shorteningOf(format);
  const sentences = [
    token
      ? `The pattern shortens the logger (${format.pattern?.slice(token.start, token.end)}).`
      : 'The logger names look shortened.',
    completed > 0 && `The config has the whole name for ${count(completed, 'logger')}.`,
    cut > 0 &&
      `${count(cut, 'name')} may be cut, and a level on a cut name does nothing. To silence such a logger, add it to ` +
        'the config by its whole name and choose the log again.',
  ];
  return [sentences.filter(Boolean).join(' ')];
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
    ...(format.pieces ? patternNotes(format.pieces) : []),
    unlikelyNames.length > loggers.size / 2 &&
      `Names such as "${unlikelyNames[0]?.slice(0, MAX_QUOTED_LENGTH)}" do not look like loggers. The log may have another pattern.`,
    unknown.size > 0 &&
      `The config does not define ${[...unknown].join(', ')}, so it is open what becomes of those events.`,
    loggers.size > MOST_LOGGERS && `Only the first ${count(MOST_LOGGERS, 'logger')} are told apart.`,
    events > 0 && span === 0 && 'The events have no times that differ, so the log tells no rate.',
    clipped > 0 && `${count(clipped, 'line')} over 32 KB: the middle is not read, but its bytes are counted.`,
  ].filter((note) => typeof note === 'string');
}
