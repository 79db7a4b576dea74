import { findLevel } from '../../config/convert';
import type { AppenderConfig, Setting } from '../../config/model';
import { rangeOf } from '../../config/values';
import { providerGate } from '../../engine/provider';
import { doubtAbout } from '../../project/model';
import type { Surroundings } from '../../project/surroundings';
import type { RuleContext } from '../framework/context';
import { appenderConfig, filterXml } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { hostedExample, hostedIn, type Hosted } from '../shared/provider';

/** A level that no ILogger gives log4net. */
interface Absence {
  level: string;
  /** The nearest level that does arrive. An appender that takes it too loses nothing. */
  neighbour: string;
  reason: string;
  /** The events that were meant arrive as `neighbour`, so naming that level mends the config. */
  isRenamed: boolean;
}

function* absencesIn({ project, usual, all }: Hosted): Iterable<Absence> {
  if (usual.levels?.Critical) {
    const reason = 'OverrideCriticalLevelWith makes LogCritical arrive as CRITICAL';
    yield { level: 'FATAL', neighbour: 'CRITICAL', reason, isRenamed: true };
  } else {
    const isTried = project.starts.some(({ options }) => /^critical$/i.test(options?.OverrideCriticalLevelWith ?? ''));
    const ignored = isTried ? ', and this version of the provider ignores OverrideCriticalLevelWith' : '';
    yield { level: 'CRITICAL', neighbour: 'FATAL', reason: `LogCritical arrives as FATAL${ignored}`, isRenamed: true };
  }
  const trace = { level: 'TRACE', neighbour: 'DEBUG', isRenamed: false };
  if (providerGate(usual, { logger: '', level: 'Trace' })?.arrivesAs === 'DEBUG')
    yield { ...trace, reason: 'this version of the provider turns Trace into DEBUG' };
  else if (!all.some(({ rules }) => rules?.some(({ level }) => level === 'Trace')))
    yield { ...trace, reason: 'no rule in appsettings.json or its environments lets Trace through' };
}

/** The appender takes the absent level from some logger, and turns its neighbour away. */
function waitsFor({ configuration, reaches }: RuleContext, { name }: AppenderConfig, absence: Absence): boolean {
  const takes = (logger: string, levelName: string): boolean => {
    const level = findLevel(configuration.levels, levelName);
    return !!level && !!reaches.of(logger, level).passages.get(name)?.most;
  };
  return reaches.names.some((logger) => takes(logger, absence.level) && !takes(logger, absence.neighbour));
}

const names = ({ value }: Setting, level: string): boolean => value?.kind === 'level' && value.level.name === level;

function* checkSurroundings(context: RuleContext, surroundings: Surroundings): Iterable<Finding> {
  const hosted = hostedIn(surroundings);
  if (!hosted) return;
  const { loggers } = hosted.project;
  // Code that has a logger of log4net's own can log at any level.
  const mayArrive = loggers.some(({ through }) => through === 'log4net') || doubtAbout(hosted.project, 'loggers');
  for (const absence of absencesIn(hosted)) {
    const { level, neighbour, reason, isRenamed } = absence;
    for (const { setting, appender } of context.settings) {
      if (!appender || !names(setting, level) || !waitsFor(context, appender, absence)) continue;
      yield {
        severity: mayArrive ? 'hint' : 'warning',
        message: `${appender.name} waits for ${level}, which never comes from an ILogger: ${reason}.${isRenamed ? ` Use ${neighbour}.` : ''}`,
        range: rangeOf(setting),
        fixes: [isRenamed && context.repairs.value(`Use ${neighbour}`, setting, neighbour)],
      };
    }
  }
}

const onlyLevel = (level: string): string =>
  appenderConfig(
    'ConsoleAppender',
    filterXml('LevelMatchFilter', `<levelToMatch value="${level}" />`),
    filterXml('DenyAllFilter'),
  );

export const levelNeverArrives = defineRule({
  code: 'level-never-arrives',
  topic: 'project',
  severity: 'warning',
  summary: 'An appender waits for a level that the ASP.NET Core provider never gives.',
  explanation:
    'With `AddLog4Net`, `LogCritical` arrives as `FATAL`, though log4net has a level named `CRITICAL`. `LogTrace` ' +
    'arrives only if a rule in appsettings.json lets it through. A filter that picks one of those levels gets nothing. ' +
    "It is only a hint when the code also has loggers of log4net's own. See [ASP.NET Core](../aspnet-core.md).",
  examples: {
    faulty: onlyLevel('CRITICAL'),
    sound: onlyLevel('FATAL'),
    around: { faulty: hostedExample(), sound: hostedExample() },
  },
  checkSurroundings,
});
