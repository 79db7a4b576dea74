import { lazy, Suspense, type ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { useSelection } from '../../store/selection';

// Each note and its styles are fetched only when it is shown.
const Moment = lazy(() => import('./MomentText'));
const StartUp = lazy(() => import('./StartUpNote'));

/** Says what a pane's results rest on, when that is a chosen start-up or an earlier moment. */
export function MomentBanner(): ReactNode {
  const isEarlier = useSelection(({ moment }) => moment !== undefined);
  const isStarted = useDocument(({ inputs }) => inputs.setup?.drivesRun);
  return (
    <Suspense>
      {isStarted && <StartUp />}
      {isEarlier && <Moment />}
    </Suspense>
  );
}
