import type { Progress } from '../../worker/node-thread';
import {
  countEvents,
  run,
  stallAdvice,
  type LoadedConfig,
  type Observer,
  type Run,
  type Scenario,
  type Step,
} from '../..';

const STEP_SECONDS = 5;
const RESULT_SECONDS = 120;

function describeStep(step: Step, index: number): string {
  return `step ${index + 1}${'log' in step ? ` (${step.log.level} from ${step.log.logger})` : ''}`;
}

/** Runs a scenario, and shows the watchdog a sign of life at each step and each hand-over to an appender. */
export function runWatched(config: LoadedConfig, scenario: Scenario, progress: Progress, traces = true): Run {
  const advice = stallAdvice(config);
  const events = countEvents(scenario);
  const observer: Observer = {
    step(step, index) {
      const stop = `The run was stopped: it made no progress for ${STEP_SECONDS} seconds in ${describeStep(step, index)}.`;
      progress.watch(STEP_SECONDS * 1000, `${stop} ${advice}`);
    },
    event: (id) => progress.reach(id / events),
    delivery: () => progress.beat(),
  };
  const result = run(config, scenario, { traces, observer });
  progress.watch(RESULT_SECONDS * 1000, `The result was not ready after ${RESULT_SECONDS} seconds. Use fewer events.`);
  return result;
}
