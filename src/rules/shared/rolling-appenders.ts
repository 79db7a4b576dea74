import { ROLLING_APPENDER } from '../../catalog/types/files';
import type { AppenderConfig } from '../../config/model';
import { oncePerCheck } from '../framework/context';

/** The RollingFileAppenders whose settings log4net accepts, so that the engine can run them. */
export const validRollingAppenders = oncePerCheck((context): readonly AppenderConfig[] => {
  const errors = context.configuration.notices.filter(({ severity }) => severity === 'error');
  const faulty = new Set(errors.map(({ appender }) => appender));
  return context
    .builtInAppenders()
    .filter(({ type, name, state }) => type?.name === ROLLING_APPENDER && (state === 'built' || !faulty.has(name)));
});
