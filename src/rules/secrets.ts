import { givesNothingAway, isSecretName, secretsWithin } from '../editing/secrets';
import type { Finding } from './diagnostic';
import { spliced } from './patterns-in';
import type { Scope } from './scope';

export function* secrets(scope: Scope): Iterable<Finding> {
  for (const { setting, appender } of scope.settings) {
    const { text = '', name } = setting;
    if (givesNothingAway(text) || setting.info?.value.kind === 'enum' || setting.info?.name === 'conversionPattern')
      continue;
    const isWhole = isSecretName(name) && !/conn/i.test(name);
    const [secret] = isWhole ? [{ what: name, start: 0, end: text.length }] : secretsWithin(text);
    if (!secret) continue;
    const variable = `${appender?.name ?? 'LOG'}_${isWhole ? name : 'PASSWORD'}`.replace(/\W+/g, '_').toUpperCase();
    yield {
      code: 'secret-in-config',
      message: `Whoever can read this file can read the ${isWhole ? name : 'secret in this value'}. Keep it in an environment variable, and write \${${variable}}.`,
      range: scope.within(setting, secret.start, secret.end),
      fixes: [
        scope.repairs.value(
          `Read it from ${variable}`,
          setting,
          spliced(text, secret.start, secret.end, `\${${variable}}`),
        ),
      ],
    };
  }
}
