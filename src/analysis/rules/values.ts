import type { HostLookup } from '../../config/model';
import { rangeOf } from '../../config/values';
import { givesNothingAway, isSecretName, secretsWithin } from '../../editing/secrets';
import type { Finding } from './diagnostic';
import { spliced } from './patterns-in';
import type { Scope } from './scope';

function describeLookup({ source, name }: HostLookup): string {
  if (source === 'env')
    return `The environment variable ${name} must be set before the config is read, or it becomes empty text.`;
  const what =
    source === 'property' ? `GlobalContext.Properties["${name}"] must be set` : `The appSetting ${name} must exist`;
  return `${what} before the config is read, or it becomes (null).`;
}

export function* hostValues(scope: Scope): Iterable<Finding> {
  for (const { setting } of scope.settings) {
    for (const lookup of setting.lookups.filter(({ found }) => !found)) {
      const at = setting.text?.indexOf(`{${lookup.name}}`) ?? -1;
      const range = at < 0 ? rangeOf(setting) : scope.within(setting, at + 1, at + 1 + lookup.name.length);
      yield {
        code: 'needs-host-value',
        message: `${describeLookup(lookup)} Give it a test value to see the result.`,
        range,
        lookup,
      };
    }
  }
}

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
