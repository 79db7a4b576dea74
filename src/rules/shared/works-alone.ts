import { isolated } from '../../analysis/routing/isolate';
import type { AppenderConfig } from '../../config/model';
import { simulate } from '../../engine/simulate';
import type { RuleContext } from '../framework/context';
import { faultyAppenderNames } from './names';

/** Whether an appender would load and take an event without an error, if something referred to it. */
export function worksAlone(context: RuleContext, appender: AppenderConfig): boolean {
  const { configuration, host } = context;
  if (faultyAppenderNames(context).has(appender.name)) return false;
  const steps = [{ log: { logger: '', level: 'FATAL' } }];
  return (
    simulate(isolated(configuration, appender), { version: 1, steps }, host, { traces: false }).result().errors
      .length === 0
  );
}
