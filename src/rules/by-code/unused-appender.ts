import { idOf } from '../../config/lookup';
import type { RuleContext } from '../framework/context';
import { appenderXml, CONSOLE_XML, layoutXml, log4netXml, rootXml } from '../framework/example-configs';
import { nameRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { worksAlone } from '../shared/works-alone';

function* check(context: RuleContext): Iterable<Finding> {
  const { configuration, repairs } = context;
  const { appenders, loggers, abort } = configuration;
  // When log4net gives up early, or an appender fails, what comes behind is not built although it is referred to.
  if (abort) return;
  const failed = appenders.filter(({ state }) => state === 'failed');
  const referredTo = new Set([...loggers, ...failed].flatMap(({ refs }) => refs.map(({ target }) => target)));
  for (const appender of appenders) {
    const { name, state } = appender;
    if (state !== 'unused' || referredTo.has(appender)) continue;
    const canAttach = name !== '' && worksAlone(context, appender);
    yield {
      message: `No logger leads to ${name || 'this appender'}, so log4net never builds it. Attach it to one, or remove it.`,
      range: nameRangeOf(appender),
      fixes: [
        canAttach && repairs.intents('Attach it to root', { kind: 'attach', to: { logger: null }, appender: name }),
        repairs.intents('Remove it', { kind: 'removeAppender', id: idOf(configuration, appender) }),
      ],
    };
  }
}

const TRACE_XML = appenderXml('Trace', 'TraceAppender', layoutXml());

export const unusedAppender = defineRule({
  code: 'unused-appender',
  topic: 'routing',
  severity: 'hint',
  summary: 'Nothing refers to the appender, so it is never built.',
  explanation:
    'Declaring an appender does not switch it on. log4net builds it only when root, a logger or a forwarding ' +
    'appender that is in use has an `<appender-ref>` to it. Keeping a spare appender does no harm, so faults ' +
    'inside it are only hints.',
  examples: {
    faulty: log4netXml(CONSOLE_XML, TRACE_XML, rootXml('Console')),
    sound: log4netXml(CONSOLE_XML, TRACE_XML, rootXml('Console', 'Trace')),
  },
  check,
});
