import { lazy, Suspense, type ReactNode } from 'react';
import { useSelection } from '../../store/selection';

// The text and its styles are fetched only when an earlier moment is shown.
const Banner = lazy(() => import('./MomentText'));
export function MomentBanner(): ReactNode {
  const isEarlier = useSelection(({ moment }) => moment !== undefined);
  return <Suspense>{isEarlier && <Banner />}</Suspense>;
}
