import { suggestEventsOnRepair } from '../features/events/events-on-repair';
import { followLessonLinks } from '../features/learn/address';
import { keepOfflineLater } from '../features/offline/start';
import { showError } from '../store/page';
import { forgetResultsOnOpening } from '../store/results';
import { endOutdatedTrials } from '../store/trial';
import { firstView, keepViewCurrent } from '../store/view';
import { reloadWatchedEdits } from '../store/watch';
import { handleEscape, handleKey } from './commands/handle-key';
import { openFirstWorkspace } from './open-first-workspace';
import { followPageView } from './panes/page-views';

function reportRejection({ reason }: PromiseRejectionEvent): void {
  // Monaco rejects the work that it cancels.
  if (!(reason instanceof Error && reason.name === 'Canceled')) showError(reason);
}

function listenToWindow(): void {
  window.addEventListener('keydown', handleKey, { capture: true });
  window.addEventListener('keydown', handleEscape);
  window.addEventListener('unhandledrejection', reportRejection);
}

/**
 * Starts the checks whose code the first event does not need. So that their download does not compete with that
 * event, they wait for Flow, the first pane that is loaded lazily.
 */
async function startChecksLater(): Promise<void> {
  await firstView();
  // Flow's own pane reports it when Flow cannot be loaded.
  await import('../features/flow/FlowPane').catch(() => undefined);
  (await import('./start-checks')).startChecks();
}

/** Everything that follows the stores or the window for the life of the page. No module starts itself on import. */
const STARTS: (() => unknown)[] = [
  listenToWindow,
  followPageView,
  keepViewCurrent,
  reloadWatchedEdits,
  endOutdatedTrials,
  forgetResultsOnOpening,
  suggestEventsOnRepair,
  keepOfflineLater,
  startChecksLater,
  () => openFirstWorkspace().then(followLessonLinks),
];

export function startFeatures(): void {
  for (const start of STARTS) start();
}
