import { withProviderNames } from '../../analysis/routing/provider-names';
import { OTHER_NAME } from '../../analysis/routing/reach';
import { ALL } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import { findLevel } from '../../config/convert';
import { lineage } from '../../config/lookup';
import type { LoggerConfig } from '../../config/model';
import { LOG_LEVELS, type LogLevel } from '../../config/provider';
import { rangeOf } from '../../config/values';
import { providerGate } from '../../engine/provider';
import { doubtAbout } from '../../project/model';
import { PROVIDER_TYPE } from '../../project/provider/rules';
import type { Surroundings } from '../../project/surroundings';
import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { describeRule, hostedExample, hostedIn, type Hosted } from '../shared/provider';

const FRAMEWORK = /^(Microsoft|System)\b/i;

/** The lowest LogLevel that a logger at this level takes. Whoever sets ALL rarely waits for Trace, so that means Debug. */
function lowestTaken({ configuration }: RuleContext, { usual }: Hosted, level: Level): LogLevel | undefined {
  return LOG_LEVELS.slice(level.value === ALL.value ? 1 : 0).find((name) => {
    const arrivesAs = providerGate({ levels: usual.levels }, { logger: '', level: name })?.arrivesAs;
    const arriving = arrivesAs && findLevel(configuration.levels, arrivesAs);
    // Where Trace arrives as DEBUG, a logger at DEBUG is still meant for Debug.
    return arriving && arriving.value >= level.value && !(name === 'Trace' && arrivesAs === 'DEBUG');
  });
}

function judge(
  context: RuleContext,
  hosted: Hosted,
  logger: LoggerConfig,
  owns: (name: string) => boolean,
): Finding | undefined {
  const { project, usual, all } = hosted;
  const setting = logger.levelSettings.at(-1);
  const level = logger.level && lowestTaken(context, hosted, logger.level);
  if (!setting || !level) return undefined;
  const known = project.loggers.filter(({ name }) => owns(name));
  const own = known.filter(({ through }) => through === 'extensions');
  const hasDirect = known.some(({ name, through }) => through === 'log4net' || usual.direct?.includes(name));
  // Without a known ILogger, a name may well be one that the code gives to log4net itself.
  const isOfHost = logger.name === null || FRAMEWORK.test(logger.name);
  if (own.length === 0 && (hasDirect || !isOfHost)) return undefined;
  // A rule for any name below the logger shows that the level has a use, but the templates' rules for .NET's own do not.
  const rules = all
    .flatMap((provider) => provider.rules ?? [])
    .filter(({ category = '' }) => logger.name !== null || !FRAMEWORK.test(category));
  const below = withProviderNames(logger.name === null ? [] : [logger.name], { rules }, OTHER_NAME);
  const sample = own[0]?.name ?? logger.name ?? OTHER_NAME;
  const passes = (name: string): boolean =>
    all.some((provider) => providerGate({ rules: provider.rules }, { logger: name, level })?.passed);
  if ([...own.map(({ name }) => name), ...below.filter(owns)].some(passes)) return undefined;
  // Default may let the level through, while a narrower rule stops it for every class of the application.
  const passesForOthers = passes(logger.name ?? OTHER_NAME);
  if (passesForOthers && own.length === 0) return undefined;

  const rule = providerGate({ rules: usual.rules }, { logger: sample, level })?.rule;
  const [ignored] = project.provider?.ignoredSections ?? [];
  const advice = ignored
    ? `The section ${ignored.name} in ${ignored.file} is ignored: name it ${PROVIDER_TYPE}.`
    : `To get them, set ${(passesForOthers ? rule?.category : logger.name) ?? 'Default'} to ${level} ${rule ? 'there' : 'under Logging:LogLevel'}.`;
  const isMeant =
    logger.name !== null && !passesForOthers && own.length > 0 && !hasDirect && LOG_LEVELS.indexOf(level) <= 1;
  return {
    severity: isMeant && !doubtAbout(project, 'loggers') ? 'warning' : 'hint',
    message: `${logger.name ?? 'Root'} is set to ${logger.level?.name}, but ${level} events from ${passesForOthers ? "the application's own ILoggers" : 'an ILogger'} are dropped before log4net sees them: ${describeRule(rule)}. ${advice}`,
    range: rangeOf(setting),
  };
}

function* checkSurroundings(context: RuleContext, surroundings: Surroundings): Iterable<Finding> {
  const hosted = hostedIn(surroundings);
  if (!hosted) return;
  const levelled = new Map(context.configuration.loggers.filter(({ level }) => level).map((one) => [one.name, one]));
  for (const logger of levelled.values()) {
    const owns = (name: string): boolean =>
      (lineage(name).find((above) => levelled.has(above)) ?? null) === logger.name;
    const finding = judge(context, hosted, logger, owns);
    if (finding) yield finding;
  }
}

const SHOP_AT_DEBUG = consoleConfig(xmlElement('logger name="Shop"', '<level value="DEBUG" />'));

export const hostFiltersLevel = defineRule({
  code: 'host-filters-level',
  topic: 'project',
  severity: 'warning',
  summary: 'A logger is set to a level that appsettings.json never lets through.',
  explanation:
    'With `AddLog4Net`, Microsoft.Extensions.Logging filters each event of an `ILogger` before log4net sees it, and ' +
    'its minimum is Information unless a rule says otherwise. So a lower level in log4net changes nothing. The rule ' +
    'reads every environment, and is silent if one lets the level through. It warns where a `<logger>` asks for debug ' +
    'events of your own classes. Otherwise it gives a hint, since many applications leave root open and filter in ' +
    'appsettings.json. See [ASP.NET Core](../aspnet-core.md).',
  examples: {
    faulty: SHOP_AT_DEBUG,
    sound: SHOP_AT_DEBUG,
    around: { faulty: hostedExample(), sound: hostedExample('"Default": "Information", "Shop": "Debug"') },
  },
  checkSurroundings,
});
