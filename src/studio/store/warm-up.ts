import { pack } from '../../views/packing';
import { queries } from '../../worker/web-client';
import { useDocument, type OpenFile } from './document';
import { followRun } from './follow-run';
import { usePage } from './page';
import { playedScenario } from './scenario';
import { useSelection } from './selection';

/** Once a document's output is long, has the worker rehearse a key, so that the first real one is quick too. */
export function keepWorkerWarm(): void {
  let warmedFor: OpenFile | undefined;
  followRun(async (text, isPlayed) => {
    const { opened } = useDocument.getState();
    const { outputsInSight: outputs } = usePage.getState();
    if (!isPlayed || !outputs || warmedFor === opened) return;
    warmedFor = opened;
    const request = { text, scenario: playedScenario(), focus: { subject: useSelection.getState().subject, outputs } };
    // Nothing depends on the rehearsal, so its failure is no news for the user.
    await queries('early')
      .warmUp(pack(request))
      .catch(() => undefined);
  });
}
