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
  events: number;
  /** The share of the events whose logger, if the format has one, looks like a name. */
  plausibility: number;
  hasFileName: boolean;
}

/** Below this share of the lines, a format is not taken to be the log's. Messages of many lines lower the share. */
export const LEAST_FIT = 0.25;
/** Shares that differ by less than this count as equal. */
const MARGIN = 0.1;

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

/** Fixed text of this many characters, not counting spaces, is unlikely to be in a line by chance. */
const TELLING_CHARACTERS = 6;

/** Whether nearly any line would match, as with `%message` or `%logger %message`. Such a match proves nothing. */
export function matchesAnything({ pieces }: Format): boolean {
  if (!pieces || pieces.some(({ kind }) => kind === 'shaped' || kind === 'level')) return false;
  const fixed = pieces.map((piece) => (piece.kind === 'literal' ? piece.text : '')).join('');
  return fixed.replace(/\s/g, '').length < TELLING_CHARACTERS;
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
    const plausibility = plausibleEvents / (events || 1);
    const stem = stemOf(format, config);
    return {
      format,
      fit,
      events,
      plausibility,
      isProven: fit >= LEAST_FIT && !matchesAnything(format),
      // A format loses up to half of its score when what it reads as loggers does not look like names.
      score: fit * weightOf(format) * (0.5 + plausibility / 2),
      hasFileName: !!stem && fileName.toLowerCase().startsWith(stem),
      writesFile: Number(stem !== undefined),
      shareOfEvents: keptShare(kinds, format.appender?.name, config.configuration, reaches),
    };
  });
  return trials.sort(
    (a, b) =>
      Number(b.isProven) - Number(a.isProven) ||
      b.score - a.score ||
      Number(b.hasFileName) - Number(a.hasFileName) ||
      b.shareOfEvents - a.shareOfEvents ||
      b.writesFile - a.writesFile,
  );
}

/** Whether an inferred pattern explains more of the log than the config's best layout, which wins when in doubt. */
export function explainsMore(inferred: Trial, configured: Trial | undefined): boolean {
  if (inferred.fit < LEAST_FIT) return false;
  if (!configured) return true;
  if (inferred.fit > configured.fit + MARGIN && inferred.events > configured.events) return true;
  const { pieces } = configured.format;
  if (!pieces) return false;
  const roles = pieces.map(({ role }) => (role === 'utcdate' ? 'date' : role));
  const adds = (role: string): boolean =>
    !roles.includes(role) && !!inferred.format.pieces?.some((piece) => piece.role === role);
  if (matchesAnything(configured.format)) return ['date', 'level', 'logger'].some(adds);
  if (inferred.fit < configured.fit - MARGIN) return false;
  // In the appender's own file, a name at the start of every message is a habit of the application.
  const addsLogger = adds('logger') && !configured.hasFileName;
  return adds('level') || addsLogger || inferred.plausibility > configured.plausibility + MARGIN;
}
