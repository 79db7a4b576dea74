import type { AppenderConfig } from '../../config/model';
import { filterChain, levelOf, settingOf } from '../../config/values';
import type { Range } from '../../xml/range';
import type { LogEvent } from '../event';
import { compileFilter, probedFilter } from '../filters';
import type { Decision, Gate } from '../trace';
import type { World } from '../world';

/**
 * Gives the range to show for a part of a config. A config that a `reload` step brought is not on screen, so it has
 * none.
 */
export type Locate = (range: Range | undefined) => Range | undefined;

/** An appender's threshold and filter chain as one test. Each gate is built once and shared by all events. */
export function compileGatekeeper(config: AppenderConfig, world: World, locate: Locate): (event: LogEvent) => boolean {
  const { host } = world;
  const appender = config.name;
  const setting = settingOf(config, 'threshold');
  const threshold = setting && levelOf(config, 'threshold', host);
  const thresholdGate = (passed: boolean): Gate | undefined =>
    threshold && { kind: 'threshold', appender, passed, threshold, range: locate(setting.element.range) };
  const passed = thresholdGate(true);
  const stopped = thresholdGate(false);
  const filters = filterChain(config).map((component, index) => {
    const decide = world.outlook ? probedFilter(component, world) : compileFilter(component, host);
    const range = locate(component.element.range);
    const gate = (decision: Decision): Gate => ({
      kind: 'filter',
      appender,
      index,
      decision,
      simulated: decide !== undefined,
      range,
    });
    return { decide, gates: { accept: gate('accept'), deny: gate('deny'), neutral: gate('neutral') } };
  });

  return (event) => {
    if (threshold && passed && stopped) {
      const isHighEnough = event.level.value >= threshold.value;
      event.gates?.push(isHighEnough ? passed : stopped);
      if (!isHighEnough) return false;
    }
    for (const { decide, gates } of filters) {
      const decision = decide ? decide(event) : 'neutral';
      event.gates?.push(gates[decision]);
      if (decision !== 'neutral') return decision === 'accept';
    }
    return true;
  };
}
