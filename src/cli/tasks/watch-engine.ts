import { placesIn } from '../../analysis/run';
import type { Configuration } from '../../config/model';
import { settingOf, settingsNamed } from '../../config/values';
import { Application } from '../../engine/application';
import type { Step } from '../../engine/scenario';
import { World } from '../../engine/world';
import type { Progress } from '../../worker/node-thread';

const STEP_SECONDS = 5;
const OTHER_SECONDS = 120;

function suspects({ appenders }: Configuration, text: string): string {
  const placeOf = placesIn(text);
  const lines = appenders
    .flatMap((appender) => settingsNamed(appender, 'filter'))
    .flatMap(({ component }) => placeOf(component && settingOf(component, 'regexToMatch')?.nameRange)?.line ?? []);
  const where = lines.length > 0 ? `: see regexToMatch on line ${lines.slice(0, 5).join(', ')}` : '';
  return `The usual cause is a regular expression that backtracks without end${where}.`;
}

function describeStep(step: Step, index: number): string {
  return `step ${index + 1}${'log' in step ? ` (${step.log.level} from ${step.log.logger})` : ''}`;
}

/**
 * Runs `simulation` with a beat for each step and each hand-over to an appender. The engine reports no progress
 * itself, so the two methods that these pass through are wrapped meanwhile.
 */
export function watchEngine<Result>(
  configuration: Configuration,
  text: string,
  progress: Progress,
  simulation: () => Result,
): Result {
  const advice = suspects(configuration, text);
  const { perform } = Application.prototype;
  const { countDelivery } = World.prototype;
  Application.prototype.perform = function (step, index) {
    const stop = `The run was stopped: it made no progress for ${STEP_SECONDS} seconds in ${describeStep(step, index)}.`;
    progress.watch(STEP_SECONDS * 1000, `${stop} ${advice}`);
    perform.call(this, step, index);
  };
  World.prototype.countDelivery = function () {
    progress.beat();
    countDelivery.call(this);
  };
  try {
    return simulation();
  } finally {
    Application.prototype.perform = perform;
    World.prototype.countDelivery = countDelivery;
    progress.watch(OTHER_SECONDS * 1000, `The result was not ready after ${OTHER_SECONDS} seconds. Use fewer events.`);
  }
}
