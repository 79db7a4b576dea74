import type { Route } from '../../../analysis/explain/explanation';
import { keyOf } from '../../store/subjects';
import { isReference, type Link } from './links';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export type Boxes = ReadonlyMap<string, Box>;

export interface Point {
  x: number;
  y: number;
}

export interface Wire {
  link: Link;
  path: string;
  /** `lit` and `stopped` say what became of the selected event. */
  state: 'idle' | 'cut' | 'stopped' | 'lit';
  /** Where the sign of a `cut` or `stopped` wire goes. */
  mark: Point;
  middle: Point;
}

const STEM_INSET = 7;
const MARK_GAP = 11;
const LOOP_WIDTH = { least: 10, most: 19 };

const middleOf = ({ top, bottom }: Box): number => (top + bottom) / 2;

function stem(child: Box, parent: Box): Omit<Wire, 'link' | 'state'> {
  const [x, y] = [Math.min(parent.left + STEM_INSET, child.left - STEM_INSET / 2), middleOf(child)];
  const path = `M${child.left} ${y}H${x + 3}Q${x} ${y} ${x} ${y - 3}V${parent.bottom}`;
  return { path, mark: { x: child.left - 1, y }, middle: { x, y } };
}

/** All of these bend at the same place, so two of them cross only when their ends are in opposite order. */
function curve(from: Box, to: Box): Omit<Wire, 'link' | 'state'> {
  const [start, end, bend] = [middleOf(from), middleOf(to), (from.right + to.left) / 2];
  const path = `M${from.right} ${start}C${bend} ${start} ${bend} ${end} ${to.left} ${end}`;
  return { path, mark: { x: to.left - MARK_GAP, y: end }, middle: { x: bend, y: (start + end) / 2 } };
}

/** One appender's wire to another loops round on the right. A longer loop is wider, so that it clears a shorter one. */
function loop(from: Box, to: Box): Omit<Wire, 'link' | 'state'> {
  const [start, end] = [middleOf(from), middleOf(to)];
  const width = Math.min(LOOP_WIDTH.least + Math.abs(end - start) / 20, LOOP_WIDTH.most);
  const path = `M${from.right} ${start}C${from.right + width} ${start} ${to.right + width} ${end} ${to.right} ${end}`;
  return { path, mark: { x: to.right + 3, y: end }, middle: { x: to.right + width / 3, y: (start + end) / 2 } };
}

function stateOf({ from, to, isCut }: Link, route: Route | undefined): Wire['state'] {
  if (isCut) return 'cut';
  if (!route) return 'idle';
  if ('logger' in to) {
    const isClimbed = 'logger' in from && route.loggers.includes(from.logger) && route.loggers.includes(to.logger);
    return isClimbed ? 'lit' : 'idle';
  }
  const hops = route.hops.filter((hop) => hop.appender === to.appender && keyOf(hop.from) === keyOf(from));
  if (hops.length === 0) return 'idle';
  return hops.every(({ stopped }) => stopped) ? 'stopped' : 'lit';
}

/** Computes the line of each link whose two ends are drawn. */
export function wiresOf(links: readonly Link[], route: Route | undefined, boxes: Boxes): Wire[] {
  return links.flatMap((link) => {
    const [from, to] = [boxes.get(keyOf(link.from)), boxes.get(keyOf(link.to))];
    if (!from || !to) return [];
    const shape = !isReference(link) ? stem : 'logger' in link.from ? curve : loop;
    return { link, state: stateOf(link, route), ...shape(from, to) };
  });
}

/** Where the sign goes for an event that its logger's level stops, or that meets no appender. */
export function stopAtLogger(route: Route | undefined, boxes: Boxes): Point | undefined {
  if (!route || (!route.stopped && !route.isDeadEnd)) return undefined;
  const box = route.loggers.map((logger) => boxes.get(keyOf({ logger }))).findLast(Boolean);
  return box && { x: box.right + MARK_GAP, y: middleOf(box) };
}

/** Where a travelling event is: at `appender`, or without one, at the last logger that it has reached. */
export function placeOfEvent(route: Route, appender: string | undefined, boxes: Boxes): Point | undefined {
  const card = appender === undefined ? undefined : boxes.get(keyOf({ appender, nth: 0 }));
  if (card) return { x: card.left, y: middleOf(card) };
  const row = route.loggers.map((logger) => boxes.get(keyOf({ logger }))).findLast(Boolean);
  return row && { x: row.right, y: middleOf(row) };
}
