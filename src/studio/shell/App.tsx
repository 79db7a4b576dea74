import './shell.css';
import { useEffect, type ReactNode } from 'react';
import { save } from '../files/commands';
import { DropAndPaste } from '../files/DropAndPaste';
import { StoreWarning } from '../files/SaveControls';
import { LessonArea } from '../learn/LessonArea';
import { redo, undo } from '../state/document';
import { showError } from '../state/toast';
import { isTextField } from '../ui/dom';
import { Boundary } from './Boundary';
import { DialogArea } from './dialogs';
import { Layout } from './Layout';
import { StatusBanner, ToastArea } from './Status';
import { TopBar } from './TopBar';

/** Text fields keep the browser's own undo, and Monaco binds these keys itself. */
function undoByKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isTextField(event.target)) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

function saveByKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.key.toLowerCase() !== 's') return;
  event.preventDefault();
  if (!event.repeat) void save();
}

function reportRejection({ reason }: PromiseRejectionEvent): void {
  // Monaco rejects the work that it cancels.
  if (!(reason instanceof Error && reason.name === 'Canceled')) showError(reason);
}

export function App(): ReactNode {
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', undoByKey, { capture: true, signal: listening.signal });
    window.addEventListener('keydown', saveByKey, { capture: true, signal: listening.signal });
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
        <Boundary name="The dialog">
          <DialogArea />
        </Boundary>
      </main>
    </>
  );
}
