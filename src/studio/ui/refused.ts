/** Why a change was not made. When only log4net would object to it, `force` lets the user make it all the same. */
export type Refused = string | { reason: string; force: () => Promise<Refused | undefined> };

export function reasonOf(refused: Refused | undefined): string | undefined {
  return typeof refused === 'object' ? refused.reason : refused;
}
