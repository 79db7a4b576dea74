import type { Scenario } from '../src/engine/scenario';
import { parseXml } from '../src/xml/parse';
import type { XmlDocument } from '../src/xml/tree';

const LEVELS = ['DEBUG', 'INFO', 'INFO', 'WARN', 'ERROR'];
const LINES_OF_A_MODULE = 25;

function module(n: number): string {
  return `  <appender name="File${n}" type="log4net.Appender.RollingFileAppender">
    <file value="logs/module${n}.log" />
    <rollingStyle value="Size" />
    <maximumFileSize value="1MB" />
    <maxSizeRollBackups value="5" />
    <filter type="log4net.Filter.StringMatchFilter">
      <stringToMatch value="ping" />
      <acceptOnMatch value="false" />
    </filter>
    <layout type="log4net.Layout.PatternLayout">
      <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
    </layout>
  </appender>

  <logger name="Shop.Module${n}">
    <level value="INFO" />
    <appender-ref ref="File${n}" />
  </logger>
  <logger name="Shop.Module${n}.Data">
    <level value="DEBUG" />
  </logger>
  <logger name="Shop.Module${n}.Cache">
    <level value="WARN" />
  </logger>

`;
}

/** Typing after this mark changes every line of the console. */
export const TYPING_MARK = 'mark:';

/** A config of about so many lines: a console on root, and modules with three loggers and a rolling file each. */
export function configOf(lines: number): string {
  return `<log4net>
  <appender name="Console" type="log4net.Appender.ConsoleAppender">
    <layout type="log4net.Layout.PatternLayout">
      <conversionPattern value="${TYPING_MARK} %-5level %logger - %message%newline" />
    </layout>
  </appender>
  <root><appender-ref ref="Console" /></root>
${Array.from({ length: lines / LINES_OF_A_MODULE }, (_, n) => module(n)).join('')}</log4net>
`;
}

/** Events spread evenly over the modules of `configOf(lines)`, in steps of ten. */
export function scenarioOf(lines: number, events: number, repeat = 10): Scenario {
  const steps = Array.from({ length: events / repeat }, (_, n) => {
    const logger = `Shop.Module${n % (lines / LINES_OF_A_MODULE)}.Data`;
    return {
      log: { logger, level: LEVELS[n % LEVELS.length] ?? 'INFO', message: 'order {n} placed' },
      repeat,
      every: 7,
    };
  });
  return { version: 1, steps };
}

/** No backup is deleted, so all 75 MB of it stay on the virtual disk. */
export const MILLION: { config: string; scenario: Scenario } = {
  config: `<log4net>
  <appender name="File" type="log4net.Appender.RollingFileAppender">
    <file value="logs/shop.log" />
    <rollingStyle value="Size" />
    <maximumFileSize value="10MB" />
    <maxSizeRollBackups value="10" />
    <layout type="log4net.Layout.PatternLayout">
      <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
    </layout>
  </appender>
  <root><appender-ref ref="File" /></root>
</log4net>
`,
  scenario: {
    version: 1,
    steps: [
      { log: { logger: 'Shop.Orders.Api', level: 'INFO', message: 'order {n} placed' }, repeat: 1_000_000, every: 10 },
    ],
  },
};

export function documentOf(text: string): XmlDocument {
  const parsed = parseXml(text);
  if (!parsed.ok) throw new Error(parsed.error.message);
  return parsed.document;
}
