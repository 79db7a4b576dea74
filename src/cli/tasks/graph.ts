import type { Progress } from '../../worker/node-thread';
import { exportPicture, type EventSpec, type Scheme, type Target } from '../..';
import { unknownLevel } from '../../api/results/source';
import { loadConfigFile } from '../config-file';
import type { ConfigInput } from '../config-options';
import type { Input } from '../input';
import { STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { withCaveats } from './caveats';
import { runWatched } from './run-watched';

export type GraphFormat = 'mermaid' | 'markdown' | 'svg';

export interface GraphInput {
  config: ConfigInput;
  /** Only its host counts. */
  scenario?: Input;
  target: Partial<Target>;
  /** The event whose route is shown. */
  event?: EventSpec;
  format: GraphFormat;
  scheme: Scheme;
}

export function graphTask(input: GraphInput, progress: Progress): Outcome {
  const given = input.scenario && readScenario(input.scenario);
  const config = loadConfigFile(input.config, { ...given?.host, ...input.target });
  const run = runWatched(config, { version: 1, steps: input.event ? [{ log: input.event }] : [] }, progress);
  const [event] = run.simulation.events;
  if (input.event && !event?.level) throw unknownLevel(config, input.event.level);
  const picture = exportPicture(run, event, input.scheme);
  const complaint = input.format === 'svg' ? undefined : picture.mermaidWarning;
  return withCaveats({ status: STATUS.done, output: picture[input.format], complaint }, config);
}
