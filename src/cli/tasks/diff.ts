import type { Progress } from '../../worker/node-thread';
import { DEFAULT_RELEASE, diff, diffReport, runtimesOf, type Target } from '../..';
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
  // Unless a runtime is given, both sides run on one that the new release has.
  const [only, another] = runtimesOf(input.newTarget?.log4net ?? DEFAULT_RELEASE);
  const before = loadConfigFile(input.before, {
    ...(!another && { runtime: only }),
    ...scenario?.host,
    ...input.target,
  });
  // A runtime guessed anew from the other file would bring changes that the file did not make.
  const after = loadConfigFile(input.after, {
    ...scenario?.host,
    runtime: before.host.runtime,
    ...input.target,
    ...input.newTarget,
  });
  const result = diff(before, after);
  const status = result.changes.length > 0 ? STATUS.found : STATUS.done;
  if (input.json) return withCaveats({ status, output: asJson(result) }, before, after);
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
