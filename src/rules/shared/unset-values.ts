import type { HostLookup, Setting } from '../../config/model';

/** What a value reads from the host and does not find, the parts of a nested PatternString included. */
export function unsetLookupsIn(setting: Setting | undefined): HostLookup[] {
  if (!setting) return [];
  return [
    ...setting.lookups.filter(({ found }) => !found),
    ...(setting.component?.settings ?? []).flatMap(unsetLookupsIn),
  ];
}

/** Advice for a fault that comes from a value that the host lacks. The text may be right, so no fix is offered. */
export function adviseOnUnsetValue(setting: Setting | undefined): { advice: string; lookup: HostLookup } | undefined {
  const [lookup] = unsetLookupsIn(setting);
  return lookup && { advice: `This is with ${lookup.name} unset. Give it a test value if your host sets it.`, lookup };
}
