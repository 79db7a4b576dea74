import { objectOf, settingOf } from '../../config/values';
import { appenderKindOf } from '../../engine/appenders/kinds';
import type { RuleContext } from '../framework/context';
import { patternConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { patternsIn, type Pattern } from '../shared/patterns';
import { replaceBetween } from '../shared/replace';

/** Whether this is the pattern that prints the events of a console or a file. */
function printsLines({ setting, owner, appender, isLayout }: Pattern): boolean {
  if (!isLayout || !appender || !owner || owner !== objectOf(appender, 'layout')) return false;
  return (
    setting === settingOf(owner, 'conversionPattern') && ['console', 'file'].includes(appenderKindOf(appender).medium)
  );
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const { setting, appender, text, tokens, infoOf } of patternsIn(context).filter(printsLines)) {
    const last = tokens.at(-1);
    // A variable at the end may hold the line break.
    if (!last || /[\r\n]|\$\{[^}]*\}\s*$/.test(text)) continue;
    const converters = tokens.filter(({ kind }) => kind === 'converter').map((token) => infoOf(token)?.names[0]);
    // An exception ends its own line, and a converter from another library may print a line break.
    if (converters.every((name) => name === 'exception')) continue;
    if (converters.some((name) => name === undefined || name === 'newline')) continue;
    const at = infoOf(last)?.names[0] === 'exception' ? last.start : text.length;
    const fix = context.repairs.value('Add %newline', setting, replaceBetween(text, at, at, '%newline'));
    const visible = tokens.findLast(({ start, end }) => text.slice(start, end).trim() !== '') ?? last;
    yield {
      message: `The pattern has no line break, so the events of ${appender?.name} run together on one line. End it with %newline.`,
      range: context.rangeWithin(setting, visible.start, visible.end),
      // The fix is not safe, since the messages may bring their own line breaks.
      fixes: [fix],
    };
  }
}

export const noLineBreak = defineRule({
  code: 'no-line-break',
  topic: 'layouts',
  severity: 'warning',
  summary: 'The events of a console or a file run together on one line.',
  explanation:
    'A `PatternLayout` prints exactly what its pattern says, like `Console.Write` and not like ' +
    '`Console.WriteLine`. Without `%newline`, or `%n` for short, each event starts where the one before it ended.',
  examples: { faulty: patternConfig('%level %message'), sound: patternConfig('%level %message%newline') },
  check,
});
