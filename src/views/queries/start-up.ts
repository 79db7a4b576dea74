import { playInForce } from '../environments/in-force';
import { play } from '../../analysis/run/play';
import type { Setup, StartUp } from '../../analysis/start-up/model';
import { startUp } from '../../analysis/start-up/start-up';
import { tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';

export interface StartUpRequest {
  text: string;
  fileName: string;
  host: HostSettings | undefined;
  setup: Setup;
}

/** Only classic ASP.NET reads a Web.config, and it reads no App.config. */
function applicationOf(fileName: string, chosen: Setup | undefined): Setup['application'] {
  if (/^web\.config$/i.test(fileName)) return 'aspnet';
  return !chosen || (chosen.application === 'aspnet' && /^app\.config$/i.test(fileName))
    ? 'console'
    : chosen.application;
}

/** The answer is undefined while the XML is not well formed. */
export function follow({ text, fileName, host, setup }: StartUpRequest): StartUp | undefined {
  const config = tryLoad(text, host);
  return config && startUp(playInForce(config, { version: 1, host, steps: [] }), fileName, setup);
}

/**
 * Follows the start of an application that ships `text` under `fileName`. The setup that the user chose in Start-up is
 * kept if it loads that file, and else the assembly attribute is used.
 */
export function forExport(
  text: string,
  fileName: string,
  host: HostSettings | undefined,
  chosen: Setup | undefined,
): StartUp | undefined {
  const config = tryLoad(text, host);
  if (!config) return undefined;
  const run = play(config, { version: 1, host, steps: [] });
  const application = applicationOf(fileName, chosen);
  const asChosen = chosen && startUp(run, fileName, { ...chosen, application, isLeftBehind: false });
  return asChosen?.verdict === 'loaded' ? asChosen : startUp(run, fileName, { application, form: 'attribute' });
}
