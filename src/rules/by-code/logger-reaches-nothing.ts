import { OTHER_NAME, type Reach } from '../../analysis/routing/reach';
import { attributeRange } from '../../config/elements';
import type { LoggerConfig } from '../../config/model';
import { oncePerCheck, type RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { nameRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { unlessCodeMends } from '../shared/readings';
import { worksAlone } from '../shared/works-alone';

const firstWorkingAppender = oncePerCheck((context) =>
  context.configuration.appenders.find(
    (one) => one.state === 'built' || (one.state === 'unused' && worksAlone(context, one)),
  ),
);

function describeLogger(
  context: RuleContext,
  logger: LoggerConfig,
  root: LoggerConfig | undefined,
  isAnyAttached: boolean,
): Finding {
  const { repairs } = context;
  const { name } = logger;
  const isCutOff = logger.additive === false && name !== null;
  // A config that attaches appenders only to named loggers may well mean to drop all other events.
  const affectsOnlyOthers = name === null && isAnyAttached;
  const appender = firstWorkingAppender(context)?.name;
  const rootHasAppenders = root !== undefined && root.refs.length > 0;

  let cause = `Neither ${name} nor a logger above it has an appender`;
  if (name === null) cause = 'Root has no appender';
  if (isCutOff) cause = `${name} has no appender and is not additive`;
  return {
    severity: affectsOnlyOthers ? 'hint' : 'warning',
    message: `${cause}, so ${affectsOnlyOthers ? 'the events of all other loggers' : 'its events'} go nowhere. Attach one, or set its level to OFF if that is meant.`,
    range: attributeRange(logger.element, isCutOff ? 'additivity' : 'name'),
    fixes: [
      isCutOff &&
        rootHasAppenders &&
        repairs.intents('Turn additivity on', { kind: 'setAdditivity', logger: name, additive: true }),
      !!appender && repairs.intents(`Attach ${appender}`, { kind: 'attach', to: { logger: name }, appender }),
      repairs.intents('Set its level to OFF', { kind: 'setLevel', logger: name, level: 'OFF' }),
    ],
  };
}

function* loggersWithoutAppenders(context: RuleContext): Iterable<Finding> {
  const { reaches, configuration } = context;
  const highestLevel = reaches.levels.at(-1);
  const byName = new Map<string | null, LoggerConfig>(configuration.loggers.map((logger) => [logger.name, logger]));
  const isAnyAttached = configuration.loggers.some(({ refs }) => refs.length > 0);
  const reachOf = (name: string | null): Reach | undefined =>
    highestLevel && reaches.of(name ?? OTHER_NAME, highestLevel);
  for (const [name, logger] of byName) {
    if (reaches.wayOf(name ?? OTHER_NAME).appenders.length > 0) continue;
    const reach = reachOf(name);
    if (!reach?.enabled || name?.includes('*')) continue;
    const visited = reach.gates.flatMap((gate) => (gate.kind === 'logger' ? (byName.get(gate.logger) ?? []) : []));
    // A reference that leads nowhere has an error of its own.
    if (visited.some(({ refs }) => refs.length > 0)) continue;
    const isWarnedAbove = visited.some(
      (above) => above !== logger && reachOf(above.name)?.enabled && (above.name !== null || !isAnyAttached),
    );
    if (!isWarnedAbove) yield describeLogger(context, logger, byName.get(null), isAnyAttached);
  }
}

function* emptyForwarders(context: RuleContext): Iterable<Finding> {
  for (const appender of context.builtInAppenders('forwards')) {
    if (appender.state !== 'built' || appender.refs.length > 0) continue;
    yield {
      message: `${appender.name} forwards to no appender, so the events that reach it go nowhere. Give it an <appender-ref>.`,
      range: nameRangeOf(appender),
    };
  }
}

export const loggerReachesNothing = defineRule({
  code: 'logger-reaches-nothing',
  topic: 'routing',
  severity: 'warning',
  summary: 'A logger is switched on with no appender on its way, or a forwarder refers to none.',
  explanation:
    'An event is written only by the appenders of its logger and of the loggers above it. With ' +
    '`additivity="false"` the search stops at that logger, so it needs an appender of its own. If you mean to ' +
    'silence the logger, set its level to `OFF`, which also spares the cost of creating its events. Code may ' +
    'attach an appender too. If the studio finds such code in your project, there is only a hint.',
  examples: {
    faulty: consoleConfig(xmlElement('logger name="Shop" additivity="false"', '<level value="DEBUG" />')),
    sound: consoleConfig(
      xmlElement('logger name="Shop" additivity="false"', '<level value="DEBUG" />', '<appender-ref ref="Console" />'),
    ),
  },
  check: (context) =>
    [...loggersWithoutAppenders(context), ...emptyForwarders(context)].map((finding) =>
      unlessCodeMends(context, finding),
    ),
});
