import type { Configuration, LoadedConfig } from '../../config/model';
import { loadOrThrow } from '../../engine/load';

export const BASIC_PATTERN = '%timestamp [%thread] %level %logger %ndc - %message%newline';

// The real appender has no name. Output and Why need one, so it is called after the class that makes it.
const BASIC_CONFIG = `<log4net>
  <appender name="BasicConfigurator" type="log4net.Appender.ConsoleAppender">
    <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${BASIC_PATTERN}"/></layout>
  </appender>
  <root><appender-ref ref="BasicConfigurator"/></root>
</log4net>`;

/** What BasicConfigurator sets up, as a config for the same release and runtime. */
export function basicConfiguration({ host: { log4net, runtime, os } }: LoadedConfig): Configuration {
  return loadOrThrow(BASIC_CONFIG, { log4net, runtime, os }).configuration;
}
