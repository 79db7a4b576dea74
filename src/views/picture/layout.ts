import { widthOf, wrap, type Font } from './measure';
import type { Colour } from './palette';
import type { Picture, PictureAppender, PictureLogger } from './picture';

export interface Line {
  text: string;
  font: Font;
  colour: Colour;
}

/** The box of a logger or an appender, with its lines of text from top to bottom. */
export interface Box<Part = PictureLogger | PictureAppender> {
  part: Part;
  left: number;
  right: number;
  top: number;
  bottom: number;
  lines: Line[];
}

export interface Layout {
  loggers: Box<PictureLogger>[];
  appenders: Box<PictureAppender>[];
  width: number;
  bottom: number;
}

export const MARGIN = 14;
export const PADDING = { x: 10, y: 6 };
export const LINE_HEIGHT = 16;
export const SMALL: Font = { size: 11 };
export const CHIP: Font = { size: 10.5, isBold: true };

const LOGGER_NAME: Font = { size: 13 };
const APPENDER_NAME: Font = { size: 13, isBold: true };
const DESTINATION: Font = { size: 11, isCode: true };
const TEXT_ROOM = { least: 110, most: 280 };
const CHIP_ROOM = 170;
const GAP = { loggers: 8, appenders: 12, columns: 110, wide: 170 };
/** With more wires than these, the columns move apart, so that the wires can be told from each other. */
const FEW_WIRES = 16;
const LOOP_ROOM = 22;

const indentOf = (depth: number): number => Math.min(depth, 6) * 10 + Math.min(depth, 24) * 10;

function linesOf(text: string | false | undefined, font: Font, colour: Colour): Line[] {
  return text ? wrap(text, font, TEXT_ROOM.most).map((line) => ({ text: line, font, colour })) : [];
}

const roomFor = (lines: Line[]): number =>
  Math.max(TEXT_ROOM.least, ...lines.map(({ text, font }) => widthOf(text, font))) + 2 * PADDING.x;

/** The text of a logger's level, and the width of the chip around it. */
export function chipOf({ node: { level, inheritedFrom } }: PictureLogger): { text: string; width: number } {
  const font = { ...CHIP, isBold: inheritedFrom === undefined };
  const owner = inheritedFrom === undefined ? '' : ` from ${inheritedFrom.split('.').at(-1)}`;
  const words =
    widthOf(level.name + owner, font) <= CHIP_ROOM ? level.name + owner : `${level.name}${owner && ', inherited'}`;
  const [text = ''] = wrap(words, font, CHIP_ROOM, 1);
  return { text, width: widthOf(text, font) + 8 };
}

function loggerLines({ node: { label, declared, additive } }: PictureLogger): Line[] {
  return [
    ...linesOf(label, LOGGER_NAME, declared ? 'text' : 'muted'),
    ...linesOf(!additive && 'not additive', SMALL, 'caution'),
  ];
}

function appenderLines({ card: { id, status, summary, destination, takes } }: PictureAppender): Line[] {
  return [
    ...linesOf(id.appender || '(no name)', APPENDER_NAME, 'text'),
    ...linesOf(status, SMALL, status === 'not simulated' ? 'muted' : 'caution'),
    ...linesOf(summary, SMALL, 'muted'),
    ...linesOf(destination, DESTINATION, 'muted'),
    ...linesOf(takes, { ...SMALL, isBold: true }, 'debug'),
  ];
}

type Unplaced<Part> = Pick<Box<Part>, 'part' | 'lines' | 'left'> & { width: number };

/** Stacks boxes from `top` down, and gives them all the right edge that the widest needs. */
function column<Part>(boxes: Unplaced<Part>[], top: number, gap: number): Box<Part>[] {
  const right = boxes.reduce((most, { left, width }) => Math.max(most, left + width), 0);
  let next = top;
  return boxes.map(({ part, lines, left }) => {
    const box = { part, lines, left, right, top: next, bottom: next + lines.length * LINE_HEIGHT + 2 * PADDING.y };
    next = box.bottom + gap;
    return box;
  });
}

/** Places the logger tree on the left and the appenders on the right, as Flow does. A route moves no box. */
export function layOut(picture: Picture, top: number): Layout {
  const rows = picture.loggers.map((part) => {
    const lines = loggerLines(part);
    return { part, lines, left: MARGIN + indentOf(part.depth), width: roomFor(lines) + chipOf(part).width };
  });
  const loggers = column(rows, top, GAP.loggers);
  const references = picture.wires.filter(({ kind }) => kind === 'reference');
  const left = (loggers[0]?.right ?? 0) + (references.length > FEW_WIRES ? GAP.wide : GAP.columns);
  const cards = picture.appenders.map((part) => {
    const lines = appenderLines(part);
    return { part, lines, left, width: roomFor(lines) };
  });
  const appenders = column(cards, top, GAP.appenders);
  const hasLoops = picture.wires.some(({ kind }) => kind === 'forward');
  return {
    loggers,
    appenders,
    width: (appenders[0]?.right ?? left) + (hasLoops ? LOOP_ROOM : 0) + MARGIN,
    bottom: Math.max(loggers.at(-1)?.bottom ?? top, appenders.at(-1)?.bottom ?? top),
  };
}
