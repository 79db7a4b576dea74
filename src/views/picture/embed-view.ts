import type { Run } from '../../analysis/run/run';
import { viewsOf } from '../view';
import type { View } from '../view-model';
import type { Scheme } from './palette';
import { pictureOf, type Picture } from './picture';
import { drawSvg, type Drawing } from './svg';

const MAX_STEPS = 200;

/** All that an embedded example draws. */
export interface EmbedView extends Pick<View, 'steps' | 'outputs' | 'refusal'>, Pick<Picture, 'caption' | 'footnote'> {
  drawings: Record<Scheme, Drawing>;
  /** The id of the event whose route is drawn. */
  event?: number;
  /** `steps` leaves out the earliest rows. */
  hasEarlierSteps: boolean;
  loggers: string[];
  levels: string[];
}

/** Without `wanted`, the last event is the one whose route is drawn. */
export function embedView(run: Run, wanted?: number): EmbedView {
  const view = viewsOf(run)({ subject: { logger: null }, event: wanted }, {});
  const event = view.why?.event;
  const picture = pictureOf(run, run.simulation.events.get(event ?? -1));
  return {
    drawings: { light: drawSvg(picture, 'light', true), dark: drawSvg(picture, 'dark', true) },
    caption: picture.caption,
    footnote: picture.footnote,
    refusal: view.refusal,
    event,
    steps: view.steps.slice(-MAX_STEPS),
    hasEarlierSteps: view.hiddenSteps > 0 || view.steps.length > MAX_STEPS,
    outputs: view.outputs.filter(({ medium }) => medium !== 'forwarding'),
    loggers: picture.loggers.flatMap(({ node }) => node.name ?? []),
    levels: view.levels.common.map(({ name }) => name).filter((name) => name !== 'ALL' && name !== 'OFF'),
  };
}
