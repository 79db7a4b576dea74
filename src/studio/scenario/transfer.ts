import { download } from '../files/export';
import { showPane } from '../state/panes';
import { replaceScenario, useScenario, useWatch } from '../state/scenario';
import { messageOf, showError, showToast } from '../state/toast';
import { scenarioEngine } from './engine';
import { stopWatching } from './watch';

const MAX_MEGABYTES = 64;

export async function importScenario(file: File): Promise<void> {
  try {
    if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`${file.name} is larger than ${MAX_MEGABYTES} MB.`);
    const scenario = await scenarioEngine.read(file.name, new Uint8Array(await file.arrayBuffer()));
    stopWatching();
    replaceScenario(scenario, `The steps and Runs as are now those of ${file.name}.`);
    showPane('events');
  } catch (error) {
    const cause = /^appsettings\b/i.test(file.name)
      ? `log4net does not read ${file.name}. Open its XML config, which is usually log4net.config.`
      : messageOf(error);
    showError(`${cause} Nothing was changed.`);
  }
}

export function pickScenario(): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,.jsonc' });
  picker.onchange = () => picker.files?.[0] && importScenario(picker.files[0]);
  picker.click();
}

export function downloadScenario(): void {
  const { version, host, steps } = useScenario.getState();
  download('scenario.json', `${JSON.stringify({ version, host, steps }, undefined, 2)}\n`);
  if (useWatch.getState().startsFrom !== undefined) {
    showToast({ text: 'Your edits are in it as reloads. Run it on the config as it was before them.' });
  }
}
