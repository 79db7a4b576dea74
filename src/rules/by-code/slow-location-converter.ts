import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { rangeOf } from '../../config/values';
import { listOf } from '../../text/phrase';
import type { RuleContext } from '../framework/context';
import { patternConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { patternsIn } from '../shared/patterns';

function* slowConverters(context: RuleContext): Iterable<Finding> {
  for (const { setting, tokens, text, infoOf } of patternsIn(context)) {
    const slow = tokens.filter((token) => infoOf(token)?.needsFix === 'LocationInfo');
    const [first] = slow;
    if (!first) continue;
    const names = listOf([...new Set(slow.map(({ start, end }) => text.slice(start, end)))]);
    const message = `For ${names}, log4net walks the stack at each event, which is slow. Where that matters, use %logger.`;
    yield { message, range: context.rangeWithin(setting, first.start, first.end) };
  }
}

function* slowXmlLayouts({ settings, repairs }: RuleContext): Iterable<Finding> {
  for (const { setting } of settings) {
    if (setting.info?.name !== 'locationInfo' || setting.value?.kind !== 'boolean' || !setting.value.flag) continue;
    yield {
      message:
        'For locationInfo, log4net walks the stack at each event, which is slow. Where that matters, turn it off.',
      range: rangeOf(setting),
      fixes: [repairs.value('Turn it off', setting, 'false')],
    };
  }
}

export const slowLocationConverter = defineRule({
  code: 'slow-location-converter',
  topic: 'layouts',
  severity: 'hint',
  summary: "The caller's location costs a walk of the stack for each event.",
  explanation:
    "To print the caller's class, method, file or line, log4net captures a `StackTrace` for each event, which " +
    'costs far more than the rest of the pattern. The file and the line also need the PDB files. When each class ' +
    'has a logger of its own name, `%logger` tells you the class at no cost.',
  examples: {
    faulty: patternConfig('%type.%method %message%newline'),
    sound: patternConfig('%logger %message%newline'),
  },
  // A build without locations walks no stack.
  check: (context) =>
    hasBehaviour(context.host, 'eventsLackLocation') ? [] : [...slowConverters(context), ...slowXmlLayouts(context)],
});
