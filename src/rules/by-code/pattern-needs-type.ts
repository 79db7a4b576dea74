import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Setting } from '../../config/model';
import { writeValue } from '../../editing/settings';
import { setAttribute } from '../../xml/splice-values';
import { attributeOf } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { patternsBySetting } from '../shared/patterns';
import { isConnectionString, isFreeText, windowsVariablesIn } from '../shared/windows-variables';

/** Matches the converters of a PatternString, and `%d{`, which people bring along from layouts. */
const CONVERTER =
  /%(?:(?:date|utcdate|property|env|envFolderPath|appsetting|appSetting|processid|appdomain|username|identity|random|newline)(?![A-Za-z])|d(?=\{))/g;

/** A PatternString has no `%d`, and the time in a bare `%date` has colons, which Windows forbids in a name. */
function asPatternString({ text = '', info }: Setting): string {
  const spelledOut = text.replaceAll('%d{', '%date{');
  return info?.name === 'file' ? spelledOut.replace(/%(utc)?date(?!\{)/g, '$&{yyyy-MM-dd}') : spelledOut;
}

function* check(context: RuleContext): Iterable<Finding> {
  const patterns = patternsBySetting(context);
  const takesType = !hasBehaviour(context.host, 'skipsPatternStringValue');
  const andNest = takesType ? '' : ', and move the value into a nested <conversionPattern>,';
  for (const { setting } of context.settings) {
    const { text, element } = setting;
    if (!text || patterns.has(setting) || !(isFreeText(setting) || isConnectionString(setting))) continue;
    // A release that skips a PatternString has said so already.
    if (!takesType && attributeOf(element, 'type')) continue;
    const variables = windowsVariablesIn(setting, false);
    const found = [...text.matchAll(CONVERTER)].find(
      ({ index }) => !variables.some(({ start, end }) => start <= index && index < end),
    );
    if (!found) continue;
    const fix = context.repairs.custom('Give it the PatternString type', (draft) =>
      [
        ...setAttribute(draft, element, 'type', 'log4net.Util.PatternString'),
        ...writeValue(draft, element, asPatternString(setting)),
      ].sort((a, b) => a.start - b.start),
    );
    yield {
      message: `${found[0]} stays as typed in the value of ${setting.name}. Add type="log4net.Util.PatternString"${andNest} to have it replaced when the config is read.`,
      range: context.rangeWithin(setting, found.index, found.index + found[0].length),
      // The fix is not safe: code may replace the text itself, a property may be unset, and other % signs change too.
      fixes: [takesType && fix],
    };
  }
}

export const patternNeedsType = defineRule({
  code: 'pattern-needs-type',
  topic: 'layouts',
  severity: 'warning',
  summary: 'A value has converters but not the PatternString type, so they stay as typed.',
  explanation:
    'An ordinary setting is plain text, so `%date` or `%property{…}` in a file name stays as it is. With ' +
    '`type="log4net.Util.PatternString"`, log4net replaces the converters. It does so once, when it reads the ' +
    'config, and not for each event.',
  examples: {
    faulty: appenderConfig('FileAppender', '<file value="app-%processid.log" />'),
    sound: appenderConfig('FileAppender', '<file type="log4net.Util.PatternString" value="app-%processid.log" />'),
  },
  check,
});
