import type { Box, Layout } from './layout';
import { element } from './markup';
import type { Colour, Palette } from './palette';
import type { PictureWire } from './picture';
import { middleOf } from './svg-boxes';

const STEM_INSET = 8;
const SIGN_GAP = 11;

const STROKES: Record<PictureWire['state'], Colour> = { idle: 'wire', cut: 'wire', stopped: 'muted', lit: 'accent' };

const SIGNS = {
  cut: { radius: 5.5, path: 'M-2.5 0H2.5', colour: 'caution' },
  stopped: { radius: 8, path: 'M-4-2.5H4M-2.5 0.5H2.5M-1 3.5H1', colour: 'muted' },
} as const;

/** Gives a wire's path, and the place for the sign of a wire that is cut or stopped. */
function shapeOf(kind: PictureWire['kind'], from: Box, to: Box): { path: string; sign: [number, number] } {
  const [start, end] = [middleOf(from), middleOf(to)];
  if (kind === 'stem') {
    const x = Math.min(to.left + STEM_INSET, from.left - STEM_INSET / 2);
    const path = `M${from.left} ${start}H${x + 3}Q${x} ${start} ${x} ${start - 3}V${to.bottom}`;
    return { path, sign: [from.left - 1, start] };
  }
  if (kind === 'reference') {
    const bend = (from.right + to.left) / 2;
    const path = `M${from.right} ${start}C${bend} ${start} ${bend} ${end} ${to.left} ${end}`;
    return { path, sign: [to.left - SIGN_GAP, end] };
  }
  // A longer loop is wider, so that it clears a shorter one. Its arrow tells which appender forwards.
  const bend = from.right + Math.min(20 + Math.round(Math.abs(end - start) / 12), 38);
  const path = `M${from.right} ${start}C${bend} ${start} ${bend} ${end} ${to.right} ${end}m6-5l-6 5 7 3`;
  return { path, sign: [to.right + SIGN_GAP, end] };
}

/** Draws the wires, those of the route on top, and then their signs. */
export function drawWires(wires: PictureWire[], { loggers, appenders }: Layout, palette: Palette): string[] {
  const boxes = new Map<string, Box>([...loggers, ...appenders].map((box) => [box.part.id, box]));
  const isUsed = ({ state }: PictureWire): number => Number(state === 'lit' || state === 'stopped');
  const lines: string[] = [];
  const signs: string[] = [];
  for (const wire of wires.toSorted((a, b) => isUsed(a) - isUsed(b))) {
    const [from, to] = [boxes.get(wire.from), boxes.get(wire.to)];
    if (!from || !to) continue;
    const { state } = wire;
    const { path, sign } = shapeOf(wire.kind, from, to);
    lines.push(
      element('path', {
        d: path,
        fill: 'none',
        stroke: palette[STROKES[state]],
        'stroke-width': state === 'lit' ? 2.5 : 1.5,
        'stroke-dasharray': state === 'stopped' ? '4 3' : undefined,
      }),
    );
    if (state !== 'cut' && state !== 'stopped') continue;
    const { radius, path: d, colour } = SIGNS[state];
    const look = { transform: `translate(${sign.join(' ')})`, fill: palette.raised, stroke: palette[colour] };
    signs.push(element('g', look, element('circle', { r: radius }) + element('path', { d })));
  }
  return [...lines, ...signs];
}
