import type { CodeFacts, ProjectFile } from '../model';

/**
 * The loggers of packages, by a pattern for the package's name. The first logger is the root of a family: the package
 * names its loggers after its classes, so any name below it may be real.
 */
const LOGGERS: [RegExp, string[]][] = [
  [/^(Fluent)?NHibernate\b/i, ['NHibernate', 'NHibernate.SQL']],
  [/^Quartz\b/i, ['Quartz']],
  [/^Spring\./i, ['Spring']],
  [/^Castle\.(Windsor|ActiveRecord|MonoRail|Facilities|LoggingFacility)\b/i, ['Castle']],
  [/^Hangfire\b/i, ['Hangfire']],
  [/^MassTransit\b/i, ['MassTransit', 'MassTransit.Messages']],
  [/^NServiceBus\b/i, ['NServiceBus']],
  [/^Topshelf\b/i, ['Topshelf']],
  [/^Rebus\b/i, ['Rebus']],
  [/^Abp\b/i, ['Abp']],
  [/^ServiceStack\b/i, ['ServiceStack']],
  [/^IBatisNet\b/i, ['IBatisNet']],
  [
    /^Microsoft\.Extensions\.Logging\.Log4Net\b/i,
    ['Microsoft', 'Microsoft.Hosting.Lifetime', 'System.Net.Http.HttpClient'],
  ],
];

/** Packages that can start log4net from their own settings, with no call in the code. */
const STARTERS =
  /^(Common\.Logging\.Log4Net|Castle\.(Core-log4net|Services\.Logging\.Log4net)|Abp\.Castle\.Log4Net|NServiceBus\.Host|IBatisNet\.Common\.Logging|Umbraco|Sitecore|EPiServer|DotNetNuke)/i;

/** Any other package with log4net in its name may be a bridge that asks for loggers, unless it only adds to the config. */
const BRIDGE = /.log4net|log4net.*(Adapter|Integration|Extensions)/i;
const NO_BRIDGE = /^Microsoft\.Extensions\.Logging\.Log4Net\b|Appender|Layout/i;

/** A company's own package for logging usually wraps log4net, and starts it. The well-known ones do not. */
const WRAPPER = /(^|\.)(Logs?|\w*Logg(ing|ers?)|Log(Helper|Manager|Utils?)\w*)(\.|$)/i;
const NO_WRAPPER = /^(Microsoft|System|Serilog|NLog|Common\.Logging|OpenTelemetry|AWS|Google|Azure)\b|log4net/i;

/** What the packages of a project tell about its logging, without any of its code. */
export function factsOfPackages(packages: ProjectFile['packages']): CodeFacts {
  const facts: CodeFacts = { starts: [], loggers: [], doubts: [] };
  for (const [pattern, names] of LOGGERS) {
    const origin = packages.find(({ value }) => pattern.test(value.name))?.origin;
    if (origin) facts.loggers.push(...names.map((name) => ({ name, origin, through: 'package' as const })));
  }
  for (const { value, origin } of packages) {
    const isStarter = STARTERS.test(value.name) || (WRAPPER.test(value.name) && !NO_WRAPPER.test(value.name));
    if (isStarter) facts.doubts.push({ about: 'start', reason: `${value.name} may start log4net itself.`, origin });
    if (isStarter || (BRIDGE.test(value.name) && !NO_BRIDGE.test(value.name))) {
      facts.doubts.push({ about: 'loggers', reason: `${value.name} may ask log4net for loggers of any name.`, origin });
    }
  }
  return facts;
}
