import type { HostLookup, Setting } from '../config/model';
import { rangeOf } from '../config/values';
import type { Finding } from './diagnostic';
import type { Scope } from './scope';

/** What a value reads from the host and does not find, the parts of a nested PatternString included. */
export function unsetIn(setting: Setting | undefined): HostLookup[] {
  if (!setting) return [];
  return [...setting.lookups.filter(({ found }) => !found), ...(setting.component?.settings ?? []).flatMap(unsetIn)];
}

/** For a fault that comes from the host rather than from the text, which a fix must then leave alone. */
export function unsetAdvice(setting: Setting | undefined): { advice: string; lookup: HostLookup } | undefined {
  const [lookup] = unsetIn(setting);
  return lookup && { advice: `This is with ${lookup.name} unset. Give it a test value if your host sets it.`, lookup };
}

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
