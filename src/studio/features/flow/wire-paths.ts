import type { Route } from '../../../analysis/explain/explanation';
import type { RouteHop } from '../../../analysis/routing/deliveries';
import type { AppenderCard, LoggerNode } from '../../../views/view-model';
import { allLoggers, keyOf } from '../../store/subjects';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export type Boxes = ReadonlyMap<string, Box>;

export interface Wire {
  path: string;
  state: 'idle' | 'cut' | 'stopped' | 'lit';
  /** Where the sign of a `cut` or `stopped` wire goes. */
  mark?: { x: number; y: number };
}

const STEM_INSET = 10;
const MARK_GAP = 13;
const LOOP_WIDTH = 17;

const middle = ({ top, bottom }: Box): number => (top + bottom) / 2;

function stems(root: LoggerNode, boxes: Boxes, route: Route | undefined): Wire[] {
  return allLoggers(root).flatMap((parent) =>
    parent.children.flatMap((child): Wire[] => {
      const from = boxes.get(keyOf({ logger: parent.name }));
      const to = boxes.get(keyOf({ logger: child.name }));
      if (!from || !to) return [];
      const [x, y] = [Math.min(from.left + STEM_INSET, to.left - MARK_GAP), middle(to)];
      const path = `M${to.left} ${y}H${x}V${from.bottom}`;
      if (!child.additive) return [{ path, state: 'cut', mark: { x: to.left - 2, y } }];
      const isLit = route?.loggers.includes(child.name) && route.loggers.includes(parent.name);
      return [{ path, state: isLit ? 'lit' : 'idle' }];
    }),
  );
}

function reference(source: RouteHop['from'], appender: string, boxes: Boxes, route: Route | undefined): Wire[] {
  const from = boxes.get(keyOf(source));
  const to = boxes.get(keyOf({ appender }));
  if (!from || !to) return [];
  const hops = route?.hops.filter((hop) => hop.appender === appender && keyOf(hop.from) === keyOf(source)) ?? [];
  const state = hops.length === 0 ? 'idle' : hops.every(({ stopped }) => stopped) ? 'stopped' : 'lit';
  const [start, end] = [middle(from), middle(to)];
  // One appender's wire to another loops round on the right.
  const isLoop = 'appender' in source;
  const bend = isLoop ? from.right + LOOP_WIDTH : (from.right + to.left) / 2;
  const path = `M${from.right} ${start}C${bend} ${start} ${bend} ${end} ${isLoop ? to.right : to.left} ${end}`;
  const mark = { x: isLoop ? to.right + 3 : to.left - MARK_GAP, y: end };
  return [{ path, state, mark: state === 'stopped' ? mark : undefined }];
}

function stopAtLogger(boxes: Boxes, route: Route | undefined): Wire[] {
  if (!route || (!route.stopped && !route.isDeadEnd)) return [];
  const box = boxes.get(keyOf({ logger: route.loggers.at(-1) ?? null }));
  return box ? [{ path: '', state: 'stopped', mark: { x: box.right + MARK_GAP, y: middle(box) } }] : [];
}

const DRAWING_ORDER: Wire['state'][] = ['cut', 'idle', 'stopped', 'lit'];

/**
 * Computes the lines of the tree and of the appender references. The selected event's route comes last, so it is drawn
 * on top.
 */
export function wiresOf(root: LoggerNode, cards: AppenderCard[], route: Route | undefined, boxes: Boxes): Wire[] {
  return [
    ...stems(root, boxes, route),
    ...allLoggers(root).flatMap(({ name, appenders }) =>
      appenders.flatMap((appender) => reference({ logger: name }, appender, boxes, route)),
    ),
    ...cards.flatMap(({ id, forwardsTo }) => forwardsTo.flatMap((appender) => reference(id, appender, boxes, route))),
    ...stopAtLogger(boxes, route),
  ].sort((a, b) => DRAWING_ORDER.indexOf(a.state) - DRAWING_ORDER.indexOf(b.state));
}
