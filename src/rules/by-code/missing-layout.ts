import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { patternLayout } from '../../catalog/types/builders';
import { settingsNamed, shortNameOf, textOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderXml, consoleConfig, log4netXml, rootXml } from '../framework/example-configs';
import { nameRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';

const USUAL_LAYOUT = patternLayout('%date %-5level %logger - %message%newline');

function* appendersWithoutLayout(context: RuleContext): Iterable<Finding> {
  for (const appender of context.builtInAppenders('needsLayout')) {
    // A layout that fails to load has an error of its own.
    if (settingsNamed(appender, 'layout').length > 0) continue;
    yield {
      message: `${appender.name} has no layout, so it writes nothing. Add one.`,
      range: nameRangeOf(appender),
      fixes: [context.repairs.add('Add a layout', [appender], USUAL_LAYOUT)],
    };
  }
}

function* parametersWithoutLayout({ settings, host }: RuleContext): Iterable<Finding> {
  for (const { setting, appender } of settings) {
    const parameter = setting.component;
    if (!parameter || shortNameOf(parameter) !== 'AdoNetAppenderParameter') continue;
    if (settingsNamed(parameter, 'layout').length > 0) continue;
    const name = textOf(parameter, 'parameterName', host) ?? 'This parameter';
    const fails = hasBehaviour(host, 'failsOnParameterWithoutLayout');
    yield {
      severity: fails ? 'error' : 'warning',
      message: `${name} has no layout, so ${fails ? `${appender?.name} writes no rows` : 'it is always NULL'}. Add one.`,
      range: setting.nameRange,
    };
  }
}

export const missingLayout = defineRule({
  code: 'missing-layout',
  topic: 'layouts',
  severity: 'error',
  summary: 'The appender needs a layout, and writes nothing without one.',
  explanation:
    'A layout turns an event into text, and log4net has no default one. An appender without a layout starts as ' +
    'usual, and a file appender even creates its file, but no event is ever written. Each parameter of an ' +
    '`AdoNetAppender` needs a layout too.',
  examples: {
    faulty: log4netXml(appenderXml('Console', 'ConsoleAppender'), rootXml('Console')),
    sound: consoleConfig(),
  },
  leavesFailureUnexplained: true,
  check: (context) => [...appendersWithoutLayout(context), ...parametersWithoutLayout(context)],
});
