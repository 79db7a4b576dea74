import { showToast } from '../../store/page';
import { saveNow } from '../../store/workspaces/session';
import { commitField } from '../../ui/dom';

function isOfThisVersion(worker: ServiceWorker): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(document.querySelector<HTMLScriptElement>('script[type=module]')?.src, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }: MessageEvent<boolean>) => resolve(data)));
}

async function saveAndReload(): Promise<void> {
  commitField();
  await saveNow();
  location.reload();
}

/** Installs the service worker, and looks for a new version whenever the user comes back to the page. */
export async function keepOffline(): Promise<void> {
  const workers = navigator.serviceWorker;
  let isOutdated = false;

  function offerUpdate(): void {
    if (!isOutdated) return;
    const action = { label: 'Save and reload', run: () => void saveAndReload() };
    showToast({ text: 'A new version of the studio is ready.', action });
  }

  workers.addEventListener('controllerchange', async () => {
    isOutdated = workers.controller !== null && !(await isOfThisVersion(workers.controller));
    offerUpdate();
  });
  // A failure is ignored: the user may be offline, or the browser may refuse a service worker, as in a private window.
  const lookForUpdate = (): void =>
    void workers
      .register('service-worker.js')
      .then((registration) => registration.update())
      .catch(() => undefined);
  lookForUpdate();
  window.addEventListener('online', lookForUpdate);
  window.addEventListener('focus', lookForUpdate);
  document.addEventListener('visibilitychange', () => document.hidden || offerUpdate());

  const registration = await workers.ready;
  // Asking prompts the worker to delete earlier versions. The answer is not needed, since a "no" here means that the
  // page is the newer one.
  if (registration.active) void isOfThisVersion(registration.active);
}
