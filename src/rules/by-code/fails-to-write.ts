import { mailRefusal } from '../../config/mail-settings';
import { shortNameOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { nameRangeOf, settingRangeOf } from '../framework/places';
import { defineRule, type Finding, type TrialFailure } from '../framework/rule';

/** Finds the mail settings that .NET refuses before it connects to a server. */
function* check(context: RuleContext): Iterable<Finding> {
  for (const appender of context.builtInAppenders().filter((one) => shortNameOf(one) === 'SmtpAppender')) {
    const refusal = mailRefusal(appender, context.host);
    if (!refusal) continue;
    const setting = appender.settings.findLast(({ info }) => info?.name === refusal.setting);
    // What a variable or the application's own mail settings supply is not known here.
    const mayBeSupplied =
      setting?.lookups.some(({ found }) => !found) ??
      (refusal.setting === 'smtpHost' && context.host.runtime === 'netfx');
    yield {
      severity: mayBeSupplied ? 'hint' : 'warning',
      message: `${appender.name} sends no mail, since ${refusal.reason}. Correct ${refusal.setting}.`,
      range: settingRangeOf(appender, refusal.setting),
      fixes: [
        setting?.text?.includes(';') === true &&
          context.repairs.value('Separate them with commas', setting, setting.text.replaceAll(';', ',')),
      ],
    };
  }
}

function explainFailure(_: RuleContext, { appender, message, atStart }: TrialFailure): Finding | undefined {
  return atStart ? undefined : { message, range: nameRangeOf(appender) };
}

export const failsToWrite = defineRule({
  code: 'fails-to-write',
  topic: 'settings',
  severity: 'error',
  summary: 'The appender starts, and fails when an event reaches it. A mail that .NET refuses is a warning.',
  explanation:
    'Some settings are not used until an event arrives. log4net catches what an appender throws then, and reports ' +
    'it only in its internal log, so the application sees nothing. The studio finds these faults by playing a few ' +
    "test events through the config. For mail, it checks the addresses and the server's name as `System.Net.Mail` " +
    'does.',
  examples: {
    faulty: appenderConfig('UdpAppender', '<remoteAddress value="127.0.0.1" />'),
    sound: appenderConfig('UdpAppender', '<remoteAddress value="127.0.0.1" />', '<remotePort value="7071" />'),
  },
  check,
  explainFailure,
});
