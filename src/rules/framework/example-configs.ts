// These build the rules' examples, so that a rule's file spells out only the lines that matter to it.

/** An element with each child on lines of its own. `startTag` is what stands between the angle brackets. */
export function xmlElement(startTag: string, ...children: string[]): string {
  const [name] = startTag.split(' ');
  const lines = children.flatMap((child) => child.split('\n')).map((line) => `  ${line}`);
  return [`<${startTag}>`, ...lines, `</${name}>`].join('\n');
}

export function layoutXml(pattern = '%date %-5level %logger - %message%newline'): string {
  return xmlElement('layout type="log4net.Layout.PatternLayout"', `<conversionPattern value="${pattern}" />`);
}

export function filterXml(type: string, ...settings: string[]): string {
  const startTag = `filter type="log4net.Filter.${type}"`;
  return settings.length > 0 ? xmlElement(startTag, ...settings) : `<${startTag} />`;
}

export function appenderXml(name: string, type: string, ...children: string[]): string {
  return xmlElement(`appender name="${name}" type="log4net.Appender.${type}"`, ...children);
}

/** Root at level INFO, with references to these appenders. */
export function rootXml(...appenders: string[]): string {
  return xmlElement('root', '<level value="INFO" />', ...appenders.map((name) => `<appender-ref ref="${name}" />`));
}

export function log4netXml(...children: string[]): string {
  return xmlElement('log4net', ...children);
}

export const CONSOLE_XML = appenderXml('Console', 'ConsoleAppender', layoutXml());

export const ERROR_EVALUATOR_XML = xmlElement(
  'evaluator type="log4net.Core.LevelEvaluator"',
  '<threshold value="ERROR" />',
);

export const SECTION_DECLARATION_XML = xmlElement(
  'configSections',
  '<section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" />',
);

/** A config whose root writes to the console, followed by these loggers or appenders. */
export function consoleConfig(...others: string[]): string {
  return log4netXml(CONSOLE_XML, rootXml('Console'), ...others);
}

/** A config with one appender, which has these settings and the usual layout. */
export function appenderConfig(type: string, ...settings: string[]): string {
  return log4netXml(appenderXml('Main', type, ...settings, layoutXml()), rootXml('Main'));
}

/** A config with one RollingFileAppender, which writes to app.log. */
export function rollingConfig(...settings: string[]): string {
  return appenderConfig('RollingFileAppender', '<file value="app.log" />', ...settings);
}

/** A config that prints this pattern to the console. */
export function patternConfig(pattern: string): string {
  return log4netXml(appenderXml('Console', 'ConsoleAppender', layoutXml(pattern)), rootXml('Console'));
}

/** A config in which a buffer with these settings stands before the console. */
export function bufferConfig(...settings: string[]): string {
  const buffer = appenderXml('Buffer', 'BufferingForwardingAppender', ...settings, '<appender-ref ref="Console" />');
  return log4netXml(buffer, CONSOLE_XML, rootXml('Buffer'));
}

/** A config that mails each event, with these further settings. */
export function mailConfig(...settings: string[]): string {
  const usual = [
    '<from value="app@example.com" />',
    '<smtpHost value="mail.example.com" />',
    '<bufferSize value="1" />',
  ];
  return appenderConfig('SmtpAppender', ...settings, ...usual);
}

/** A project file for .NET 8 with these items. */
export function projectXml(sdk: 'Microsoft.NET.Sdk' | 'Microsoft.NET.Sdk.Web', ...items: string[]): string {
  return xmlElement(
    `Project Sdk="${sdk}"`,
    xmlElement('PropertyGroup', '<OutputType>Exe</OutputType>', '<TargetFramework>net8.0</TargetFramework>'),
    xmlElement('ItemGroup', '<PackageReference Include="log4net" Version="3.1.0" />', ...items),
  );
}

export const COPIED_CONFIG_XML = '<None Update="log4net.config" CopyToOutputDirectory="PreserveNewest" />';

export const startAttribute = (file: string): string =>
  `[assembly: log4net.Config.XmlConfigurator(ConfigFile = "${file}")]`;

/** A console application with one logger, Shop.Orders.Api. `head` stands above its namespace. */
export function programFiles(head: string, ...items: string[]): Record<string, string> {
  const program = `${head}

namespace Shop.Orders;

class Api
{
    static void Main() => log4net.LogManager.GetLogger(typeof(Api)).Info("Started");
}`;
  return { 'Shop.csproj': projectXml('Microsoft.NET.Sdk', ...items), 'Api.cs': program.trimStart() };
}
