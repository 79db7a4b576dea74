import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { shortName } from '../catalog/catalog';
import type { Component } from '../config/model';
import { splitTypeName } from '../config/type-names';
import { flagOf, levelOf, numberOf, textOf } from '../config/values';
import type { LogEvent } from './event';
import { exceptionLineage } from './exception-types';
import { AppendFailure } from './failure';
import type { World } from './world';

export type Evaluator = (event: LogEvent) => boolean;

function timeEvaluator(seconds: number, world: World): Evaluator {
  const isLocal = hasBehaviour(world.host, 'measuresIntervalInLocalTime');
  const clock = (): number => world.now + (isLocal ? world.host.timeZone.offsetAt(world.now) : 0);
  let last = clock();
  return () => {
    if (seconds === 0 || clock() - last <= seconds * 1000) return false;
    last = clock();
    return true;
  };
}

function exceptionEvaluator(typeName: string | undefined, subclasses: boolean, { host }: World): Evaluator {
  const wanted = typeName === undefined ? undefined : splitTypeName(typeName).name.toLowerCase();
  const fails = wanted === undefined && subclasses && hasBehaviour(host, 'failsOnMissingExceptionType');
  return ({ exception }) => {
    if (!exception) return false;
    if (fails) throw new AppendFailure('its evaluator has no exceptionType');
    if (wanted === undefined) return subclasses;
    return (subclasses ? exceptionLineage(exception.type) : [exception.type]).some(
      (type) => type.toLowerCase() === wanted,
    );
  };
}

/**
 * Gives the test of whether an event triggers an evaluator. One that is missing or from another library never triggers.
 */
export function compileEvaluator(evaluator: Component | undefined, world: World): Evaluator {
  const { host } = world;
  if (!evaluator?.type) return () => false;
  switch (shortName(evaluator.type.name)) {
    case 'TimeEvaluator':
      return timeEvaluator(numberOf(evaluator, 'interval', host), world);
    case 'ExceptionEvaluator':
      return exceptionEvaluator(
        textOf(evaluator, 'exceptionType', host),
        flagOf(evaluator, 'triggerOnSubclass', host),
        world,
      );
    default: {
      const threshold = levelOf(evaluator, 'threshold', host)?.value ?? Infinity;
      return ({ level }) => level.value >= threshold;
    }
  }
}
