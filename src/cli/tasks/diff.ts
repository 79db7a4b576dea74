import { diffOf } from '../../analysis/diff/diff';
import { reportLines } from '../../analysis/diff/report';
import type { Target } from '../../catalog/target';
import type { Progress } from '../../worker/node-thread';
import type { Input } from '../input';
import { STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { asJson, asLines } from '../terminal';
import { load } from './loaded';

export interface DiffInput {
  before: Input;
  after: Input;
  /** Only its host counts. */
  scenario?: Input;
  target: Partial<Target>;
  /** Where the new side runs differently. */
  newTarget: Partial<Target>;
  json: boolean;
}

const SECONDS = 120;

export function diffTask(input: DiffInput, progress: Progress): Outcome {
  progress.watch(SECONDS * 1000, `The comparison was not done after ${SECONDS} seconds.`);
  const scenario = input.scenario && readScenario(input.scenario);
  const before = load(input.before, scenario, input.target);
  // A runtime guessed anew from the other file would bring changes that the file did not make.
  const after = load(input.after, scenario, { runtime: before.host.runtime, ...input.target, ...input.newTarget });
  const { changes, notes } = diffOf(before, after);
  const status = changes.length > 0 ? STATUS.found : STATUS.done;
  if (input.json) return { status, output: asJson({ changes, notes }) };
  return { status, output: asLines(reportLines(before, after, { changes, notes })) };
}
