import { QUERIES } from '..';

export type GroupName = keyof typeof QUERIES;

/** The functions of one group of queries. */
export type Group<Name extends GroupName> = Awaited<ReturnType<(typeof QUERIES)[Name]>>;

/** What the worker exposes. The page's side, `queries`, checks names and arguments at compile time. */
export const HANDLERS = {
  /** Answers as soon as the worker has loaded. */
  ready(): void {},

  async call(groupName: GroupName, queryName: string, args: unknown[]): Promise<unknown> {
    const group: Record<string, unknown> = await QUERIES[groupName]();
    const query = group[queryName];
    if (typeof query !== 'function') throw new Error(`The worker has no query ${groupName}.${queryName}.`);
    return query(...args);
  },
};
