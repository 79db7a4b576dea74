import { stallAdvice } from '../../analysis/run/stall';
import type { Configuration } from '../../config/model';
import type { Step } from '../../engine/scenario';
import type { Observer } from '../../engine/world';
import type { Progress } from '../../worker/node-thread';

const STEP_SECONDS = 5;
const OTHER_SECONDS = 120;

function describeStep(step: Step, index: number): string {
  return `step ${index + 1}${'log' in step ? ` (${step.log.level} from ${step.log.logger})` : ''}`;
}

/** Runs `simulation` with a beat for each step and each hand-over to an appender. */
export function watchEngine<Result>(
  configuration: Configuration,
  text: string,
  progress: Progress,
  simulation: (observer: Observer) => Result,
): Result {
  const advice = stallAdvice(configuration, text);
  const result = simulation({
    step(step, index) {
      const stop = `The run was stopped: it made no progress for ${STEP_SECONDS} seconds in ${describeStep(step, index)}.`;
      progress.watch(STEP_SECONDS * 1000, `${stop} ${advice}`);
    },
    delivery: () => progress.beat(),
  });
  progress.watch(OTHER_SECONDS * 1000, `The result was not ready after ${OTHER_SECONDS} seconds. Use fewer events.`);
  return result;
}
