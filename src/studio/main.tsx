import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './tokens.css';
import './ui/ui.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followLessonLinks } from './learn/address';
import { keepOfflineLater } from './offline/start';
import { suggestEventsOnRepair } from './problems/events-on-repair';
import { App } from './shell/App';
import { followChanges } from './state/view';
import { startWorkspaces } from './workspaces/start';

followChanges();
keepOfflineLater();
suggestEventsOnRepair();
void startWorkspaces().then(followLessonLinks);

const container = document.getElementById('app');
if (container) {
  createRoot(container).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
