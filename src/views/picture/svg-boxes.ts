import { ERROR, INFO, OFF, WARN } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import { CHIP, chipOf, LINE_HEIGHT, PADDING, type Box, type Line } from './layout';
import { element, textAt } from './markup';
import { widthOf } from './measure';
import type { Colour, Palette } from './palette';
import type { PictureAppender, PictureLogger } from './picture';

const PILL_HEIGHT = 16;
const TAG_FONT = { size: 10 };

export const middleOf = ({ top, bottom }: Box): number => (top + bottom) / 2;

/** A custom level takes the colour of the built-in level below it. */
function colourOf({ value }: Level): 'debug' | 'info' | 'warn' | 'severe' {
  if (value >= OFF.value || value < INFO.value) return 'debug';
  if (value >= ERROR.value) return 'severe';
  return value >= WARN.value ? 'warn' : 'info';
}

interface Pill {
  left: number;
  middle: number;
  width: number;
  line: Line;
  fill: Colour;
  stroke: Colour;
}

function pill({ left, middle, width, line, fill, stroke }: Pill, palette: Palette): string {
  const place = { x: left, y: middle - PILL_HEIGHT / 2, width, height: PILL_HEIGHT, rx: 4 };
  const outline = element('rect', { ...place, fill: palette[fill], stroke: palette[stroke] });
  return element('g', {}, outline + textAt(left + width / 2, middle, line, palette, 'middle'));
}

/** A tag says in words what became of the event, so that colour does not say it alone. */
function tag(text: string, colour: Colour): Omit<Pill, 'left' | 'middle'> {
  return { width: widthOf(text, TAG_FONT) + 8, line: { text, font: TAG_FONT, colour }, fill: 'raised', stroke: colour };
}

function frame({ part, left, right, top, bottom, lines }: Box, isImplied: boolean, palette: Palette): string {
  const outline = element('rect', {
    x: left,
    y: top,
    width: right - left,
    height: bottom - top,
    rx: 7,
    fill: palette[part.isOnRoute ? 'accent-soft' : isImplied ? 'surface' : 'raised'],
    stroke: palette[part.isOnRoute ? 'accent' : 'border-strong'],
    'stroke-dasharray': isImplied ? '4 3' : undefined,
  });
  const texts = lines.map((line, index) =>
    textAt(left + PADDING.x, top + PADDING.y + (index + 0.5) * LINE_HEIGHT, line, palette),
  );
  return element('g', {}, outline + texts.join(''));
}

export function loggerBox(box: Box<PictureLogger>, palette: Palette): string {
  const { node } = box.part;
  const { text, width } = chipOf(box.part);
  const colour = colourOf(node.level);
  const look: Pick<Pill, 'line' | 'fill' | 'stroke'> =
    node.inheritedFrom === undefined
      ? { line: { text, font: CHIP, colour }, fill: `${colour}-soft`, stroke: `${colour}-soft` }
      : { line: { text, font: { size: CHIP.size }, colour: 'muted' }, fill: 'surface', stroke: 'border-strong' };
  const chip = pill({ ...look, width, middle: middleOf(box), left: box.right - width - PADDING.y }, palette);
  return frame(box, !node.declared, palette) + chip;
}

/** This tag lies on the logger's wires, so it is drawn after them. */
export function endingTag(box: Box<PictureLogger>, palette: Palette): string {
  const { ending } = box.part;
  return ending ? pill({ ...tag(ending, 'muted'), middle: middleOf(box), left: box.right + PADDING.y }, palette) : '';
}

export function appenderBox(box: Box<PictureAppender>, palette: Palette): string {
  const { card, fate, isOnRoute } = box.part;
  const outline = frame(box, card.status !== undefined && card.status !== 'not simulated', palette);
  if (!fate) return outline;
  const look = tag(fate, isOnRoute ? 'accent' : 'muted');
  return outline + pill({ ...look, middle: box.top - 2, left: box.right - look.width - PADDING.x }, palette);
}
