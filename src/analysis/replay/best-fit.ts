import type { LoadedConfig } from '../../config/model';
import { textOf } from '../../config/values';
import { reachesOf } from '../routing/reach';
import type { Format } from './formats';
import type { Line, Totals } from './model';
import { keptShare } from './savings';
import { Tally } from './tally';

export interface Trial {
  format: Format;
  /** The part of the lines that fit, from 0 to 1. */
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

/** How much it says of a line that the line fits. Any line fits `%message`. */
function weightOf({ pieces }: Format): number {
  if (!pieces) return 20;
  const weights = pieces.map((piece) => {
    if (piece.kind === 'literal') return Math.min(piece.text.trim().length, 2) / 2;
    return piece.kind !== 'free' ? 3 : piece.role === 'logger' ? 1 : 0.1;
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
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
export function rankFormats(formats: Format[], lines: readonly Line[], fileName: string, side: LoadedConfig): Trial[] {
  const reaches = reachesOf(side.configuration, side.host);
  const trials = formats.map((format) => {
    const { events, misfits, kinds } = totalsOf(format, lines);
    const fit = events === 0 ? 0 : 1 - misfits.count / lines.length;
    const named = kinds.reduce((sum, kind) => sum + (looksLikeName(kind.logger ?? '_') ? kind.events : 0), 0);
    const stem = stemOf(format, side);
    return {
      format,
      fit,
      score: events && fit * weightOf(format) * (0.5 + named / events / 2),
      isNamed: Number(!!stem && fileName.toLowerCase().startsWith(stem)),
      isFile: Number(stem !== undefined),
      gets: keptShare(kinds, format.appender?.name, side.configuration, reaches),
    };
  });
  return trials.sort((a, b) => b.score - a.score || b.isNamed - a.isNamed || b.gets - a.gets || b.isFile - a.isFile);
}
