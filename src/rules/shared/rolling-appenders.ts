import { ROLLING_APPENDER } from '../../catalog/types/files';
import type { AppenderConfig } from '../../config/model';
import { oncePerCheck } from '../framework/context';
import { faultyAppenderNames } from './names';

/** The RollingFileAppenders whose settings log4net accepts, so that the engine can run them. */
export const validRollingAppenders = oncePerCheck((context): readonly AppenderConfig[] => {
  const faulty = faultyAppenderNames(context);
  return context
    .builtInAppenders()
    .filter(({ type, name, state }) => type?.name === ROLLING_APPENDER && (state === 'built' || !faulty.has(name)));
});
