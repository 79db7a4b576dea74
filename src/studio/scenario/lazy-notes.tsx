import { lazy, Suspense, type ReactNode } from 'react';

const Banner = lazy(() => import('./MomentBanner'));
const Buffer = lazy(() => import('../buffers/BufferNote'));

export function MomentBanner(): ReactNode {
  return (
    <Suspense>
      <Banner />
    </Suspense>
  );
}

export function BufferNote({ appender }: { appender: string }): ReactNode {
  return (
    <Suspense>
      <Buffer appender={appender} />
    </Suspense>
  );
}
