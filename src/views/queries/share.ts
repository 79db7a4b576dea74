import type { Scenario } from '../../engine/scenario';
import { packLink, type SharedWorkspace } from '../../formats/link';
import type { Omission } from '../../formats/omission';
import type { KeptProject } from '../../project/kept-project';
import { prepareShare, type ShareOptions } from '../../formats/sharing';
import { positionsIn } from '../../xml/range';
import type { EmbedView } from '../picture/embed-view';
import { runOf } from './last-run';

export { unpackLink } from '../../formats/link';

export interface Link {
  fragment: string;
  /** The config as the reader will get it. */
  text: string;
  omitted: Omission[];
}

export function makeLink(whole: SharedWorkspace, options: ShareOptions, project?: KeptProject): Link {
  const { shared, omitted } = prepareShare(whole, options, project);
  return { fragment: packLink(shared), text: shared.text, omitted };
}

/** Plays what a link holds, and gives all that an embedded example draws. */
export async function embedded(text: string, scenario: Scenario, event?: number): Promise<EmbedView> {
  // This is loaded late because opening a link in the studio does not need it.
  const { embedView } = await import('../picture/embed-view');
  const run = runOf(text, scenario);
  if (!('error' in run)) return embedView(run, event);
  const { line } = positionsIn(text)(run.error.range.start);
  throw new Error(`Its XML cannot be read at line ${line}. ${run.error.message}`);
}
