import './shell.css';
import { useEffect, type ReactNode } from 'react';
import { DropAndPaste } from '../files/DropAndPaste';
import { StoreWarning } from '../files/SaveControls';
import { LessonArea } from '../learn/LessonArea';
import { showError } from '../state/toast';
import { Boundary } from './Boundary';
import { DialogArea } from './dialogs';
import { handleKey } from './keys';
import { Layout } from './Layout';
import { StatusBanner, ToastArea } from './Status';
import { TopBar } from './TopBar';

function reportRejection({ reason }: PromiseRejectionEvent): void {
  // Monaco rejects the work that it cancels.
  if (!(reason instanceof Error && reason.name === 'Canceled')) showError(reason);
}

export function App(): ReactNode {
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', handleKey, { capture: true, signal: listening.signal });
    window.addEventListener('unhandledrejection', reportRejection, { signal: listening.signal });
    return () => listening.abort();
  }, []);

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
        <Layout />
        <StatusBanner />
        <ToastArea />
        <DropAndPaste />
        <DialogArea />
      </main>
    </>
  );
}
