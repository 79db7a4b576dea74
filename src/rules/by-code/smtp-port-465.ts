import { unknownsOf } from '../../config/unknowns';
import { numberOf, settingOf, shortNameOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { mailConfig } from '../framework/example-configs';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';

function* check(context: RuleContext): Iterable<Finding> {
  for (const appender of context.builtInAppenders()) {
    if (shortNameOf(appender) !== 'SmtpAppender' || numberOf(appender, 'port', context.host) !== 465) continue;
    if (unknownsOf(settingOf(appender, 'port')).length > 0) continue;
    yield {
      message: `A mail server on port 465 expects TLS from the first byte, which .NET's SmtpClient cannot speak, so ${appender.name} waits and sends no mail. Use port 587 with enableSsl.`,
      range: settingRangeOf(appender, 'port'),
      fixes: [context.repairs.set('Use port 587 with enableSsl', appender, { port: '587', enableSsl: 'true' })],
    };
  }
}

const onPort = (port: number): string =>
  mailConfig('<to value="ops@example.com" />', `<port value="${port}" />`, '<enableSsl value="true" />');

export const smtpPort465 = defineRule({
  code: 'smtp-port-465',
  topic: 'settings',
  severity: 'warning',
  summary: '`SmtpAppender` cannot send mail through port 465.',
  explanation:
    '`SmtpAppender` sends with `System.Net.Mail.SmtpClient`. Its `EnableSsl` means STARTTLS: the connection ' +
    "begins as plain text, and is encrypted after the server's greeting. A server on port 465 sends no greeting " +
    'before TLS, so each side waits for the other until the send times out. Most servers offer STARTTLS on port 587.',
  examples: { faulty: onPort(465), sound: onPort(587) },
  inTransform: 'values',
  check,
});
