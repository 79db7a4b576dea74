import type { LoadedConfig } from '../../config/model';
import { textOf } from '../../config/values';
import { reachesOf } from '../routing/reach';
import type { Format } from './formats';
import type { Line, Totals } from './model';
import type { Piece } from './pieces';
import { keptShare } from './savings';
import { Tally } from './tally';

export interface Trial {
  format: Format;
  /** The share of the lines that fit the format, from 0 to 1. */
  fit: number;
}

export const looksLikeName = (logger: string): boolean => /^[^\s[\]()|]+(?:\[.*\])?$/.test(logger);

function totalsOf(format: Format, lines: readonly Line[]): Totals {
  const tally = new Tally();
  const reader = format.open(tally);
  for (const line of lines) reader.push(line);
  reader.flush();
  return tally.totals();
}

/** How much each part of a format proves when a line fits it. Any line fits `%message`, but few fit a date. */
const EVIDENCE = { xml: 20, dateOrLevel: 3, logger: 1, freeText: 0.1, literalCharacter: 0.5 };
const MOST_LITERAL_CHARACTERS_COUNTED = 2;

function evidenceOf(piece: Piece): number {
  if (piece.kind === 'literal')
    return Math.min(piece.text.trim().length, MOST_LITERAL_CHARACTERS_COUNTED) * EVIDENCE.literalCharacter;
  if (piece.kind !== 'free') return EVIDENCE.dateOrLevel;
  return piece.role === 'logger' ? EVIDENCE.logger : EVIDENCE.freeText;
}

function weightOf({ pieces }: Format): number {
  return pieces ? pieces.reduce((sum, piece) => sum + evidenceOf(piece), 0) : EVIDENCE.xml;
}

/** The name of the appender's file up to its first dot, which its backups start with too. */
function stemOf({ appender }: Format, { host }: LoadedConfig): string | undefined {
  const path = appender && textOf(appender, 'file', host);
  return path?.split(/[\\/]/).at(-1)?.split('.')[0]?.toLowerCase();
}

/**
 * Tries each format on the first lines of a log, and gives the best first. Of those that read it equally well, the one
 * whose appender has the file's name wins, and then the one whose appender gets most of these events.
 */
export function rankFormats(
  formats: Format[],
  lines: readonly Line[],
  fileName: string,
  config: LoadedConfig,
): Trial[] {
  const reaches = reachesOf(config.configuration, config.host);
  const trials = formats.map((format) => {
    const { events, misfits, kinds } = totalsOf(format, lines);
    const fit = events === 0 ? 0 : 1 - misfits.count / lines.length;
    const plausible = kinds.filter(({ logger }) => logger === undefined || looksLikeName(logger));
    const plausibleEvents = plausible.reduce((sum, kind) => sum + kind.events, 0);
    const stem = stemOf(format, config);
    return {
      format,
      fit,
      // A format loses up to half of its score when what it reads as loggers does not look like names.
      score: events === 0 ? 0 : fit * weightOf(format) * (0.5 + plausibleEvents / events / 2),
      hasFileName: Number(!!stem && fileName.toLowerCase().startsWith(stem)),
      writesFile: Number(stem !== undefined),
      shareOfEvents: keptShare(kinds, format.appender?.name, config.configuration, reaches),
    };
  });
  return trials.sort(
    (a, b) =>
      b.score - a.score ||
      b.hasFileName - a.hasFileName ||
      b.shareOfEvents - a.shareOfEvents ||
      b.writesFile - a.writesFile,
  );
}
