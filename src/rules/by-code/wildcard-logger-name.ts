import { attributeRange } from '../../config/elements';
import { rangeOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { loggerNamesIn } from '../shared/names';

function* wildcardLoggers(context: RuleContext): Iterable<Finding> {
  const { configuration, repairs } = context;
  for (const { name, element } of configuration.loggers) {
    if (!name?.includes('*')) continue;
    const before = name.slice(0, name.indexOf('*'));
    const parent = before.replace(/\.$/, '');
    const advice = parent
      ? `Name it ${parent}, which covers every logger below it.`
      : 'Only <root> covers every logger.';
    const rename = repairs.attribute(`Name it ${parent}`, element, 'name', parent);
    const canRename = parent !== '' && !loggerNamesIn(context).has(parent);
    yield {
      message: `log4net has no wildcards, so this applies only to a logger that is really named ${name}. ${advice}`,
      range: attributeRange(element, 'name'),
      // The fix is not safe: even for Shop.* it also takes in Shop itself, and may send events to an appender twice.
      fixes: [canRename && rename],
    };
  }
}

function* wildcardFilters({ settings, repairs }: RuleContext): Iterable<Finding> {
  for (const { setting } of settings) {
    const text = setting.text ?? '';
    if (setting.info?.name !== 'loggerToMatch' || !text.includes('*')) continue;
    const prefix = text.slice(0, text.indexOf('*')).replace(/\.$/, '');
    yield {
      message: `log4net has no wildcards, so this filter matches only names that really start with ${text}. Write the start of the name alone${prefix && `: ${prefix}`}.`,
      range: rangeOf(setting),
      fixes: [prefix !== '' && repairs.value(`Match ${prefix}`, setting, prefix)],
    };
  }
}

export const wildcardLoggerName = defineRule({
  code: 'wildcard-logger-name',
  topic: 'routing',
  severity: 'warning',
  summary: 'Logger names and `loggerToMatch` have no wildcards; a name covers its children anyway.',
  explanation:
    'Unlike NLog, log4net treats `*` as an ordinary character. It needs no wildcard, because dots in names form a ' +
    'hierarchy: the logger `Shop` already covers `Shop.Orders` and everything below it. In the same way, ' +
    '`loggerToMatch` matches every name that starts with its text.',
  examples: {
    faulty: consoleConfig(xmlElement('logger name="Shop.*"', '<level value="DEBUG" />')),
    sound: consoleConfig(xmlElement('logger name="Shop"', '<level value="DEBUG" />')),
  },
  inTransform: 'values',
  check: (context) => [...wildcardLoggers(context), ...wildcardFilters(context)],
});
