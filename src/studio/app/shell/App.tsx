import './shell.css';
import '../panes/panes.css';
import './top-bar.css';
import './status.css';
import type { ReactNode } from 'react';
import { LessonArea } from '../../features/learn/LessonArea';
import { StoreWarning } from '../../features/open-save/SaveControls';
import { Boundary } from '../../ui/Boundary';
import { Layout } from '../panes/Layout';
import { STUDIO_LAYOUT } from '../panes/pane-list';
import { DialogArea } from './DialogArea';
import { DropAndPaste } from './DropAndPaste';
import { StatusBanner, ToastArea } from './Status';
import { TopBar } from './TopBar';

export function App(): ReactNode {
  return (
    <>
      <Boundary name="The top bar">
        <TopBar />
      </Boundary>
      <StoreWarning />
      <main>
        <Boundary name="The lesson">
          <LessonArea />
        </Boundary>
        <Layout rows={STUDIO_LAYOUT} />
        <StatusBanner />
        <ToastArea />
        <DropAndPaste />
        <DialogArea />
      </main>
    </>
  );
}
