import { queries } from '../../worker/web-client';
import { useDocument, type OpenFile } from '../state/document';
import { useScenario } from '../state/scenario';
import { useViewState } from '../state/view';
import { suitNextEvent } from '../workspaces/next-event';

async function suggestEvents(text: string, opened: OpenFile): Promise<void> {
  const steps = await queries('events').suggestSteps(text, useScenario.getState().host);
  if (useDocument.getState().opened !== opened || useScenario.getState().steps.length > 0) return;
  useScenario.setState({ steps });
  suitNextEvent(steps);
}

/** A file that is opened malformed has no loggers to suggest events for, so it gets them once it is repaired. */
export function suggestEventsOnRepair(): void {
  let waiting: OpenFile | undefined;
  useViewState.subscribe(({ view, text }) => {
    const { opened, past, future, text: present } = useDocument.getState();
    if (!view || text !== present) return;
    if (view.broken && past.length + future.length === 0) waiting = opened;
    if (view.broken || waiting !== opened) return;
    waiting = undefined;
    void suggestEvents(text, opened);
  });
}
