import type { Progress } from '../../worker/node-thread';
import { diff, diffReport, type Target } from '../..';
import type { DiffResult } from '../../api/output';
import { loadSides } from '../../api/results/diff';
import { loadConfigFile } from '../config-file';
import type { ConfigInput } from '../config-options';
import type { Input } from '../input';
import { STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { asJson, asLines } from '../terminal';
import { withCaveats } from './caveats';

export interface DiffInput {
  before: ConfigInput;
  after: ConfigInput;
  /** Only its host counts. */
  scenario?: Input;
  target: Partial<Target>;
  /** What differs in the host of the new config. */
  newTarget?: Partial<Target>;
  json: boolean;
  /** The text lists the changes in rare cases too. */
  all?: boolean;
}

const SECONDS = 120;

export function diffTask(input: DiffInput, progress: Progress): Outcome {
  progress.watch(SECONDS * 1000, `The comparison was not done after ${SECONDS} seconds.`);
  const scenario = input.scenario && readScenario(input.scenario);
  const [before, after] = loadSides(
    (host) => loadConfigFile(input.before, host),
    (host) => loadConfigFile(input.after, host),
    { ...scenario?.host, ...input.target },
    input.newTarget,
  );
  const result = diff(before, after);
  const status = result.changes.length > 0 ? STATUS.found : STATUS.done;
  if (input.json) return withCaveats({ status, output: asJson(result satisfies DiffResult) }, before, after);
  return withCaveats(
    {
      status,
      output: asLines(
        diffReport({ ...before, name: before.title }, { ...after, name: after.title }, result, !input.all),
      ),
    },
    before,
    after,
  );
}
