import type { ReactNode } from 'react';
import { LessonArea } from '../../features/learn/LessonArea';
import { StoreWarning } from '../../features/open-save/SaveControls';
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

export function App(): ReactNode {
  const view = usePage(({ pageView }) => pageView);
  return (
    <>
      <Boundary name="The top bar">
        <TopBar />
      </Boundary>
      <StoreWarning />
      <main data-view={view}>
        <Boundary name="The lesson">
          <LessonArea />
        </Boundary>
        <Layout rows={PAGE_VIEWS[view].rows} />
        <StatusBanner />
        <ToastArea />
        <DropAndPaste />
        <DialogArea />
      </main>
    </>
  );
}
