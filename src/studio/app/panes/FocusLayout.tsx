import { X } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { closeAddedPanes, useFocus } from '../../store/focus';
import { usePage, type PaneId } from '../../store/page';
import { withDetail } from '../../store/view';
import { Boundary } from '../../ui/Boundary';
import { PaneFrame } from './PaneFrame';
import './focus.css';

const TravelBar = lazy(() => withDetail('explanation', import('../../features/why/TravelBar')));

const FLOW: PaneId[] = ['flow'];
const EVENTS: PaneId[] = ['events'];
/** These share the place beside Events. Any other pane stands beside Flow, so that it never covers the output. */
const RESULTS: PaneId[] = ['output', 'files', 'internal-log'];

/** Draws Flow, the route's player, and only the panes that the task has named. */
export default function FocusLayout(): ReactNode {
  const panes = [...new Set(useFocus((focus) => focus.panes))];
  const hasTask = usePage(({ ownView }) => ownView !== undefined);
  const results = panes.filter((id) => RESULTS.includes(id));
  const beside = panes.filter((id) => ![...FLOW, ...EVENTS, ...RESULTS].includes(id));
  const hasEvents = panes.includes('events');
  return (
    <div className="focus">
      <div className="focus-config">
        <PaneFrame panes={FLOW} />
        <PaneFrame panes={beside}>
          {!hasTask && (
            <Button className="icon-button" aria-label="Close the panes beside Flow" onPress={closeAddedPanes}>
              <X size={14} />
            </Button>
          )}
        </PaneFrame>
      </div>
      <Boundary name="The route’s player">
        <Suspense fallback={<div className="travel-bar" />}>
          <TravelBar />
        </Suspense>
      </Boundary>
      {(hasEvents || results.length > 0) && (
        <div className="focus-run">
          {hasEvents && <PaneFrame panes={EVENTS} />}
          <PaneFrame panes={results} />
        </div>
      )}
    </div>
  );
}
