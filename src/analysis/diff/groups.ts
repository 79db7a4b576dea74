import { lineage } from '../../config/lookup';
import { addTo } from '../../text/grouping';
import { listOf } from '../../text/phrase';
import { OTHER_NAME } from '../routing/reach';

/** A logger with all below it that fare alike. */
export interface Group {
  head: string;
  /** Such as "Shop (all but Shop.Data)". */
  description: string;
}

const MOST_EXCEPTIONS_NAMED = 4;

function describe(head: string, apart: string[]): string {
  const named = apart.length > MOST_EXCEPTIONS_NAMED ? [...apart.slice(0, 3), `${apart.length - 3} more`] : apart;
  const but = apart.length === 0 ? '' : ` but ${listOf(named)}`;
  if (head === OTHER_NAME) return `every logger${but}`;
  return head.endsWith(OTHER_NAME)
    ? `other loggers that start with ${head.slice(0, -1)}`
    : head + (but && ` (all${but})`);
}

/** Logger names as a tree, so that a logger is named only where it fares differently from the one above it. */
export class NameTree {
  private readonly parents = new Map<string, string>();
  private readonly children = new Map<string, string[]>();

  constructor(names: ReadonlySet<string>) {
    for (const name of names) {
      if (name === OTHER_NAME) continue;
      const parent =
        lineage(name)
          .slice(1)
          .find((above) => above !== null && names.has(above)) ?? OTHER_NAME;
      this.parents.set(name, parent);
      addTo(this.children, parent, name);
    }
  }

  /** `keys` says how each affected logger fares; all others are unaffected. */
  groups(keys: ReadonlyMap<string, string>): Group[] {
    // "Shop…" stands for Shopping and its like, which go without saying when Shop fares the same.
    const followsStem = (name: string): boolean =>
      name !== OTHER_NAME && name.endsWith(OTHER_NAME) && keys.get(name.slice(0, -1)) === keys.get(name);
    const isHead = (name: string): boolean =>
      name === OTHER_NAME || keys.get(this.parents.get(name) ?? OTHER_NAME) !== keys.get(name);
    return [...keys.keys()]
      .filter((name) => isHead(name) && !followsStem(name))
      .map((head) => {
        const members = [head];
        const apart: string[] = [];
        for (const member of members)
          for (const child of this.children.get(member) ?? []) (isHead(child) ? apart : members).push(child);
        return {
          head,
          description: describe(
            head,
            apart.filter((name) => !name.endsWith(OTHER_NAME)),
          ),
        };
      });
  }
}
