import type { Run } from '../../analysis/run/run';
import type { EventTrace } from '../../engine/trace';
import { fenced, mermaidOf, mermaidWarning } from './mermaid';
import type { Scheme } from './palette';
import { pictureOf } from './picture';
import { drawSvg, type Drawing } from './svg';

export interface ExportedPicture extends Drawing {
  mermaid: string;
  /** The Mermaid in a fenced block, for a README. */
  markdown: string;
  mermaidWarning?: string;
}

/** Gives Flow's picture of a run in each form, with the route of `event` if there is one. */
export function exportPicture(run: Run, event: EventTrace | undefined, scheme: Scheme): ExportedPicture {
  const picture = pictureOf(run, event);
  const mermaid = mermaidOf(picture);
  return {
    ...drawSvg(picture, scheme),
    mermaid,
    markdown: fenced(mermaid),
    mermaidWarning: mermaidWarning(picture, mermaid),
  };
}
