import { queries } from '../../../worker/web-client';
import { setSteps, useDocument, type OpenFile } from '../../store/document';
import { fitNextEventTo } from '../../store/next-event';
import { currentScenario } from '../../store/scenario';
import { useViewState } from '../../store/view';

async function suggestEvents(text: string, opened: OpenFile): Promise<void> {
  const steps = await queries('events').suggestSteps(text, currentScenario().host);
  if (useDocument.getState().opened !== opened || currentScenario().steps.length > 0) return;
  setSteps(steps);
  fitNextEventTo(steps);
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
