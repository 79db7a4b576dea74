import { queries } from '../../worker/web-client';
import { messageOf } from '../ui/message-of';
import { showError, showPane } from './page';
import { replaceScenario } from './scenario';
import { stopWatching } from './watch';

const MAX_MEGABYTES = 64;

export async function importScenario(file: File): Promise<void> {
  try {
    if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`${file.name} is larger than ${MAX_MEGABYTES} MB.`);
    const scenario = await queries('scenario').read(file.name, new Uint8Array(await file.arrayBuffer()));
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
