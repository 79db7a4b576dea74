import { lazy, Suspense, type ReactNode } from 'react';
import { useScenario } from '../../store/scenario';
import { useView } from '../../store/view';

const BufferContents = lazy(() => import('./BufferContents'));

/** Loads the report on an appender's buffer only when there may be something to report. */
export function BufferNote({ appender }: { appender: string }): ReactNode {
  const holds = useView(({ appenders }) => appenders.some(({ held }) => held > 0));
  const isInterrupted = useScenario(({ steps }) => steps.some((step) => 'restart' in step || 'reload' in step));
  return <Suspense>{(holds || isInterrupted) && <BufferContents appender={appender} />}</Suspense>;
}
