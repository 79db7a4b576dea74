import { lazy, Suspense, type ReactNode } from 'react';
import { LessonArea } from '../../features/learn/LessonArea';
import { StoreWarning } from '../../features/open-save/SaveControls';
import { useIsConcealed } from '../../store/focus';
import { usePage } from '../../store/page';
import { Boundary } from '../../ui/Boundary';
import { Layout } from '../panes/Layout';
import { PAGE_VIEWS } from '../panes/page-views';
import { DialogArea } from './DialogArea';
import { DropAndPaste } from './DropAndPaste';
import { StatusBanner, ToastArea } from './Status';
import { TopBar } from './TopBar';
import './shell.css';
import '../panes/panes.css';
import './top-bar.css';
import './status.css';

const FocusLayout = lazy(() => import('../panes/FocusLayout'));

export function App(): ReactNode {
  const view = usePage(({ pageView }) => pageView);
  const isConcealed = useIsConcealed();
  const { rows } = PAGE_VIEWS[view];
  return (
    <>
      <Boundary name="The top bar">
        <TopBar />
      </Boundary>
      <StoreWarning />
      <main data-view={view} data-concealed={isConcealed || undefined}>
        <Boundary name="The lesson">
          <LessonArea />
        </Boundary>
        {rows ? (
          <Layout rows={rows} />
        ) : (
          <Boundary name="The Focus view">
            <Suspense>
              <FocusLayout />
            </Suspense>
          </Boundary>
        )}
        <StatusBanner />
        <ToastArea />
        <DropAndPaste />
        <DialogArea />
      </main>
    </>
  );
}
