import type { HostLookup, Setting } from '../../config/model';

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
