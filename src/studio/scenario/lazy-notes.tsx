import { lazy, Suspense, type ReactNode } from 'react';
import { useScenario } from '../state/scenario';
import { useSelection } from '../state/selection';
import { useView } from '../state/view';

// Each is fetched only when it may have something to say.
const Banner = lazy(() => import('./MomentBanner'));
const Buffer = lazy(() => import('../buffers/BufferNote'));

export function MomentBanner(): ReactNode {
  const isEarlier = useSelection(({ moment }) => moment !== undefined);
  return <Suspense>{isEarlier && <Banner />}</Suspense>;
}

export function BufferNote({ appender }: { appender: string }): ReactNode {
  const holds = useView(({ appenders }) => appenders.some(({ held }) => held > 0));
  const isInterrupted = useScenario(({ steps }) => steps.some((step) => 'restart' in step || 'reload' in step));
  return <Suspense>{(holds || isInterrupted) && <Buffer appender={appender} />}</Suspense>;
}
