import { expandsVariables } from '../shared/windows-variables';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import { rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { rollPeriodOf } from '../../config/roll-period';
import { settingOf, settingsNamed } from '../../config/values';
import { compileDateFormat } from '../../dotnet/date-format';
import { DotNetException } from '../../dotnet/exception';
import { encloses, type Range } from '../../xml/range';
import type { PlacedSetting, RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import type { Fix } from '../framework/fix';
import { nameRangeOf, referenceAt, settingAt, settingRangeOf } from '../framework/places';
import { defineRule, type Advice, type Finding, type TrialFailure } from '../framework/rule';
import { dateFormatsIn, rewriteFormat } from '../shared/date-formats';
import { adviseOnUnsetValue } from '../shared/unset-values';

function giveOwnFile({ repairs }: RuleContext, appender: AppenderConfig): Fix {
  return repairs.set('Write to a file of its name', appender, { file: `${appender.name}.log` });
}

/** Whether the appender rolls by a valid date pattern that gives the same text for longer than a month. */
function lacksRollPeriod(appender: AppenderConfig, host: Host): boolean {
  const { byDate, datePattern } = rollingSettings(appender, host);
  try {
    return byDate && !rollPeriodOf(compileDateFormat(datePattern, host));
  } catch (error) {
    if (error instanceof DotNetException) return false;
    throw error;
  }
}

function adviseOnSetting({ repairs, host }: RuleContext, { setting, appender }: PlacedSetting): Advice | undefined {
  const { text = '', info } = setting;
  if (info?.name === 'regexToMatch') {
    const escaped = text.replace(/[\\*+?|{[()^$.#]/g, '\\$&');
    return {
      advice: 'Repair it, or escape what is meant as plain text.',
      fixes: [repairs.value('Match it as plain text', setting, escaped)],
    };
  }
  if (expandsVariables(host) && text.lastIndexOf('${') > text.lastIndexOf('}')) {
    const closed = text.replace(/\$\{\w*(?![^]*\$\{)/, '$&}');
    return { advice: 'Close it with }.', fixes: [repairs.value('Close the variable', setting, closed)] };
  }
  if (info?.name !== 'datePattern') return undefined;
  const hasOpenQuote = text.split("'").length % 2 === 0;
  if (hasOpenQuote)
    return { advice: "Close the quote with '.", fixes: [repairs.value('Close the quote', setting, `${text}'`)] };
  if (appender && setting === settingOf(appender, 'datePattern') && lacksRollPeriod(appender, host)) {
    const monthly = text.includes('yyyy') ? text.replace('yyyy', 'yyyy-MM') : '.yyyy-MM';
    return { advice: 'Put the month or the day in it.', fixes: [repairs.value('Roll each month', setting, monthly)] };
  }
  return undefined;
}

function advise(context: RuleContext, range: Range): Advice {
  const reference = referenceAt(context, range);
  if (reference) {
    const remove = context.repairs.remove('Remove the reference', reference);
    return { advice: 'Refer to it from a logger or a forwarding appender.', fixes: [remove] };
  }
  const placed = settingAt(context, range);
  const onSetting = placed && adviseOnSetting(context, placed);
  if (onSetting) return onSetting;
  const withoutFile = context
    .builtInAppenders('writesFile')
    .find(
      ({ element, settings }) =>
        encloses(element.startTag, range) && !settings.some(({ info }) => info?.name === 'file'),
    );
  return withoutFile ? { advice: 'Give it a file.', fixes: [giveOwnFile(context, withoutFile)] } : {};
}

function* invalidDateFormats(context: RuleContext): Iterable<Finding> {
  for (const format of dateFormatsIn(context)) {
    // The config's reader reports a rolling file's pattern and a PatternString.
    if (format.kind !== 'invalid' || format.setting.info?.name !== 'conversionPattern') continue;
    const { range, fix } = rewriteFormat(context, format, 'Use ISO8601', 'ISO8601');
    yield {
      message: `{${format.text}} is not a valid date format, so log4net reports an error at each event and prints no date. ${format.reason} Write one such as {ISO8601}.`,
      range,
      fixes: [fix],
    };
  }
}

function* missingFiles(context: RuleContext): Iterable<Finding> {
  for (const appender of context.builtInAppenders('writesFile')) {
    // The config's reader reports a RollingFileAppender without a file.
    if (appender.type?.name === ROLLING_APPENDER || settingsNamed(appender, 'file').length > 0) continue;
    yield {
      message: `${appender.name} has no file, so it writes nothing. Give it one.`,
      range: nameRangeOf(appender),
      fixes: [giveOwnFile(context, appender)],
    };
  }
}

function explainFailure(_: RuleContext, { appender, message, atStart }: TrialFailure): Finding | undefined {
  if (!atStart) return undefined;
  const file = settingOf(appender, 'file');
  const unset = adviseOnUnsetValue(file);
  const advice = unset?.advice ?? (file ? `Give ${appender.name} another file.` : '');
  return {
    message: `${message} ${advice}`.trim(),
    range: settingRangeOf(appender, 'file', 'appSettingsKey'),
    lookup: unset?.lookup,
  };
}

export const failsToLoad = defineRule({
  code: 'fails-to-load',
  topic: 'settings',
  severity: 'error',
  summary: 'Any other fault that log4net reports while it starts, such as a missing file or a bad regex.',
  explanation:
    "After log4net has assigned an object's settings, it calls `ActivateOptions`, which opens files, compiles " +
    'regular expressions and checks required values. log4net catches an exception from there and reports it only ' +
    'in its internal log, so the application runs on without that appender. An appender that cannot open its ' +
    'file stays attached, but writes nothing. The message names the cause.',
  examples: {
    faulty: appenderConfig('FileAppender'),
    sound: appenderConfig('FileAppender', '<file value="app.log" />'),
  },
  advise,
  check: (context) => [...invalidDateFormats(context), ...missingFiles(context)],
  explainFailure,
});
