import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './tokens.css';
import './ui/ui.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { suggestEventsOnRepair } from './problems/events-on-repair';
import { App } from './shell/App';
import { followChanges } from './state/view';
import { startWorkspaces } from './workspaces/start';

followChanges();
suggestEventsOnRepair();
void startWorkspaces();

const container = document.getElementById('app');
if (container) {
  createRoot(container).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
