import { useDocument } from '../../../store/document';
import { importScenario } from '../../../store/import-scenario';
import { showToast } from '../../../store/page';
import { currentScenario, portableHost } from '../../../store/scenario';
import { download } from '../../../ui/download';

export function pickScenario(): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,.jsonc' });
  picker.onchange = () => picker.files?.[0] && importScenario(picker.files[0]);
  picker.click();
}

export function downloadScenario(): void {
  const { version, steps } = currentScenario();
  const host = portableHost();
  download('scenario.json', `${JSON.stringify({ version, host, steps }, undefined, 2)}\n`);
  if (useDocument.getState().watchedFrom !== undefined) {
    showToast({ text: 'Your edits are in it as reloads. Run it on the config as it was before them.' });
  }
}
