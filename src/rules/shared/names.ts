import { oncePerCheck } from '../framework/context';

/** The name of every logger that the config declares. */
export const loggerNamesIn = oncePerCheck(
  ({ configuration }): ReadonlySet<string | null> => new Set(configuration.loggers.map(({ name }) => name)),
);

/** The appenders for which log4net reports an error as it reads the config, or would if it built them. */
export const faultyAppenderNames = oncePerCheck(
  ({ configuration }): ReadonlySet<string | undefined> =>
    new Set(configuration.notices.filter(({ severity }) => severity === 'error').map(({ appender }) => appender)),
);
