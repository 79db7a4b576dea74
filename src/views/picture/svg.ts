import { layOut, LINE_HEIGHT, MARGIN, SMALL, type Line } from './layout';
import { element, escaped, textAt } from './markup';
import { wrap } from './measure';
import { PALETTES, type Scheme } from './palette';
import type { Picture } from './picture';
import { appenderBox, endingTag, loggerBox } from './svg-boxes';
import { drawWires } from './svg-wires';

const FONTS = 'Inter, Segoe UI, Helvetica, Arial, sans-serif';
const CAPTION = { size: 13, isBold: true };
const MAX_CAPTION_LINES = 4;

export interface Drawing {
  svg: string;
  width: number;
  height: number;
  /** The title and the description that the SVG holds, for a page that shows it as an image. */
  alternative: string;
  /** How far down the event's own logger is. */
  eventTop?: number;
}

/**
 * Draws a picture as an SVG that stands alone: it has no style sheet, script, font file or link. A bare one leaves out
 * the caption and the footnote, for a page that shows them itself.
 */
export function drawSvg(picture: Picture, scheme: Scheme, isBare = false): Drawing {
  const palette = PALETTES[scheme];
  const layout = layOut(picture, MARGIN);
  const { width } = layout;
  const below = (text: string | undefined, look: Omit<Line, 'text'>): Line[] =>
    text && !isBare
      ? wrap(text, look.font, width - 2 * MARGIN, MAX_CAPTION_LINES).map((line) => ({ ...look, text: line }))
      : [];
  const notes = [
    ...below(picture.caption, { font: CAPTION, colour: 'text' }),
    ...below(picture.footnote, { font: SMALL, colour: 'muted' }),
  ];
  const noteAt = (index: number): number => layout.bottom + MARGIN + index * (LINE_HEIGHT + 2);
  const height = noteAt(notes.length) + (isBare ? 0 : MARGIN / 2);

  const title = picture.caption ?? 'The loggers and appenders of a log4net config';
  const parts = [
    element('title', {}, escaped(title)),
    element('desc', {}, escaped(picture.description)),
    element('rect', { width, height, fill: palette.surface }),
    ...layout.appenders.map((box) => appenderBox(box, palette)),
    ...layout.loggers.map((box) => loggerBox(box, palette)),
    ...drawWires(picture.wires, layout, palette),
    ...layout.loggers.map((box) => endingTag(box, palette)),
    ...notes.map((line, index) => textAt(MARGIN, noteAt(index + 0.5), line, palette)),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': FONTS,
  };
  return {
    svg: `${element('svg', attributes, `\n${parts.filter(Boolean).join('\n')}\n`)}\n`,
    width,
    height,
    alternative: `${title}. ${picture.description}`,
    eventTop: layout.loggers.findLast(({ part }) => part.isOnRoute)?.top,
  };
}
