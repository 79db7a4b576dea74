import { givesNothingAway, isSecretName, secretsWithin } from '../../editing/secrets';
import { remembering } from '../../text/remembering';
import type { RuleContext } from '../framework/context';
import { mailConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { replaceBetween } from '../shared/replace';
import { expandsVariables, variableFor } from '../shared/windows-variables';

function* check(context: RuleContext): Iterable<Finding> {
  // Most values are written many times, and the search for secrets is slow.
  const secretsIn = remembering(secretsWithin);
  for (const { setting, appender } of context.settings) {
    const { text = '', name } = setting;
    if (givesNothingAway(text) || setting.info?.value.kind === 'enum' || setting.info?.name === 'conversionPattern')
      continue;
    // Of a connection string, only the password is a secret.
    const isWholeValue = isSecretName(name) && !/conn/i.test(name);
    const [secret] = isWholeValue ? [{ what: name, start: 0, end: text.length }] : secretsIn(text);
    if (!secret) continue;
    const variable = `${appender?.name ?? 'LOG'}_${isWholeValue ? name : 'PASSWORD'}`
      .replace(/\W+/g, '_')
      .toUpperCase();
    yield {
      message: `Whoever can read this file can read the ${isWholeValue ? name : 'secret in this value'}. Keep it in an environment variable, and write ${variableFor(variable, context.host)}.`,
      range: context.rangeWithin(setting, secret.start, secret.end),
      fixes: [
        expandsVariables(context.host) &&
          context.repairs.value(
            `Read it from ${variable}`,
            setting,
            replaceBetween(text, secret.start, secret.end, `\${${variable}}`),
          ),
      ],
    };
  }
}

function mailWithPassword(password: string): string {
  return mailConfig(
    '<to value="ops@example.com" />',
    '<authentication value="Basic" />',
    '<username value="app" />',
    `<password value="${password}" />`,
  );
}

export const secretInConfig = defineRule({
  code: 'secret-in-config',
  topic: 'host',
  severity: 'hint',
  summary: 'A password or key stands in the file.',
  explanation:
    'A config is usually committed to source control and copied with each deployment, so a password in it ' +
    'spreads. log4net replaces `${NAME}` in a setting with the environment variable of that name, which lets the ' +
    'secret stay on the machine that needs it.',
  examples: { faulty: mailWithPassword('example-only'), sound: mailWithPassword('${MAIL_PASSWORD}') },
  inTransform: 'values',
  check,
});
