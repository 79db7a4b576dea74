import { findAppender } from '../../config/lookup';
import type { AppenderConfig } from '../../config/model';
import { freeName } from '../../text/free-name';
import type { RuleContext } from '../framework/context';
import { appenderXml, CONSOLE_XML, layoutXml, log4netXml, rootXml } from '../framework/example-configs';
import { nameRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';

function* check({ configuration, repairs, lineOf }: RuleContext): Iterable<Finding> {
  const named = (name: string): AppenderConfig | undefined => findAppender(configuration, { appender: name });
  for (const appender of configuration.appenders.filter(({ state }) => state === 'shadowed')) {
    const { name } = appender;
    const first = named(name) ?? appender;
    const newName = freeName(name, (candidate) => named(candidate) !== undefined);
    yield {
      message: `The appender on line ${lineOf(first.element.range)} is named ${name} too, and every reference goes to that one. Rename or remove this one.`,
      range: nameRangeOf(appender),
      fixes: [
        repairs.attribute(`Rename it to ${newName}`, appender.element, 'name', newName),
        repairs.remove('Remove it', appender),
      ],
    };
  }
}

function traceAppenderXml(name: string): string {
  return appenderXml(name, 'TraceAppender', layoutXml());
}

export const duplicateAppenderName = defineRule({
  code: 'duplicate-appender-name',
  topic: 'routing',
  severity: 'warning',
  summary: 'Of two appenders with one name, only the first is ever used.',
  explanation:
    'log4net resolves a reference by taking the first `<appender>` with that name. A later appender with the same ' +
    'name is never built, and nothing is reported. This usually comes from copying an appender and forgetting to ' +
    'rename the copy.',
  examples: {
    faulty: log4netXml(CONSOLE_XML, traceAppenderXml('Console'), rootXml('Console')),
    sound: log4netXml(CONSOLE_XML, traceAppenderXml('Trace'), rootXml('Console', 'Trace')),
  },
  keepsSeverityWhenUnused: true,
  check,
});
