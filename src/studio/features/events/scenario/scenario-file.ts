import { useDocument } from '../../../store/document';
import { importScenario } from '../../../store/import-scenario';
import { showToast } from '../../../store/page';
import { currentScenario, portableHost } from '../../../store/scenario';
import { download } from '../../../ui/download';
import { pickFiles } from '../../../ui/pick-files';

export function pickScenario(): void {
  pickFiles({ accept: '.json,.jsonc' }, ([file]) => file && void importScenario(file));
}

export function downloadScenario(): void {
  const { version, steps } = currentScenario();
  const host = portableHost();
  download('scenario.json', `${JSON.stringify({ version, host, steps }, undefined, 2)}\n`);
  if (useDocument.getState().watchedFrom !== undefined) {
    showToast({ text: 'Your edits are in it as reloads. Run it on the config as it was before them.' });
  }
}
