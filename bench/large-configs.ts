import { configOf } from './inputs';

/** Just below the limit of 100,000 elements, which leaves room for the few that stand around the many. */
const ELEMENTS = 99_980;

const LAYOUT =
  '<layout type="log4net.Layout.PatternLayout"><conversionPattern value="%level %message%newline" /></layout>';

/** Repeats a part of so many elements as often as the limit allows. */
function filledWith(elements: number, part: (n: number) => string): string {
  return Array.from({ length: Math.floor(ELEMENTS / elements) }, (_, n) => `${part(n)}\n`).join('');
}

function consoleWith({ filters = '', loggers = '' }): string {
  return `<log4net>
<appender name="Console" type="log4net.Appender.ConsoleAppender">${filters}${LAYOUT}</appender>
<root><level value="INFO" /><appender-ref ref="Console" /></root>
${loggers}</log4net>`;
}

const loggerOf = (n: number, level: string): string =>
  `<logger name="Shop.Module${n % 100}.Class${n}"><level value="${level}" /></logger>`;

const filterOf = (n: number): string =>
  `<filter type="log4net.Filter.StringMatchFilter"><stringToMatch value="ping${n}" /><acceptOnMatch value="false" /></filter>`;

const webConfig = (): string => `<configuration>
<configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" /></configSections>
<appSettings>${filledWith(1, (n) => `<add key="Key${n}" value="Value ${n}" />`)}</appSettings>
${consoleWith({})}
</configuration>`;

/** The ways in which a config can be large. Each strains another part of the check. */
export const LARGE_CONFIGS: Record<string, () => string> = {
  "a Web.config that is mostly not log4net's": webConfig,
  filters: () => consoleWith({ filters: filledWith(3, filterOf) }),
  loggers: () => consoleWith({ loggers: filledWith(2, (n) => loggerOf(n, 'WARN')) }),
  'loggers with a fault each': () => consoleWith({ loggers: filledWith(2, (n) => loggerOf(n, 'WARNING')) }),
  // A module has 25 lines and 17 elements, and the limit of 5,000 appenders comes first.
  '5,000 rolling files, which make 85,000': () => configOf(25 * 4999),
};
