import { firstView } from '../../store/view';

/** The panes get this many milliseconds to load first. */
const DELAY = 3000;

/** Keeps the site for use offline, once the page is up: that download must not compete with the first event's. */
export function keepOfflineLater(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  void firstView().then(() => {
    // If the host has gone by then, the next visit tries again.
    setTimeout(() => import('./updates').then(({ keepOffline }) => keepOffline()).catch(() => undefined), DELAY);
  });
}
