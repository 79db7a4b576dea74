import { lineage } from '../../config/lookup';
import { addTo } from '../../text/grouping';
import { listOf } from '../../text/phrase';
import { OTHER_NAME } from '../routing/reach';

/** A logger, together with all the loggers below it for which the same thing changes. */
export interface Group {
  head: string;
  /** The group in words, such as "Shop (all but Shop.Data)". */
  description: string;
}

const MOST_EXCEPTIONS_NAMED = 4;

function describe(head: string, exceptions: string[]): string {
  const shown = MOST_EXCEPTIONS_NAMED - 1;
  const named =
    exceptions.length > MOST_EXCEPTIONS_NAMED
      ? [...exceptions.slice(0, shown), `${exceptions.length - shown} more`]
      : exceptions;
  const but = exceptions.length === 0 ? '' : ` but ${listOf(named)}`;
  if (head === OTHER_NAME) return `every logger${but}`;
  return head.endsWith(OTHER_NAME)
    ? `other loggers that start with ${head.slice(0, -1)}`
    : head + (but && ` (all${but})`);
}

/** Logger names as a tree, so that a logger is named only where its change differs from its parent's. */
export class NameTree {
  private readonly parents = new Map<string, string>();
  private readonly children = new Map<string, string[]>();

  constructor(names: ReadonlySet<string>) {
    for (const name of names) {
      if (name === OTHER_NAME) continue;
      const ancestors = lineage(name).slice(1);
      const parent = ancestors.find((above) => above !== null && names.has(above)) ?? OTHER_NAME;
      this.parents.set(name, parent);
      addTo(this.children, parent, name);
    }
  }

  /** Groups the affected loggers. `keys` has a text for each of them that is equal when their changes are. */
  groups(keys: ReadonlyMap<string, string>): Group[] {
    // "Shop…" stands for names such as Shopping. They need no mention when they change as Shop does.
    const followsStem = (name: string): boolean =>
      name !== OTHER_NAME && name.endsWith(OTHER_NAME) && keys.get(name.slice(0, -1)) === keys.get(name);
    const isHead = (name: string): boolean =>
      name === OTHER_NAME || keys.get(this.parents.get(name) ?? OTHER_NAME) !== keys.get(name);
    return [...keys.keys()]
      .filter((name) => isHead(name) && !followsStem(name))
      .map((head) => {
        const members = [head];
        const exceptions: string[] = [];
        for (const member of members) {
          for (const child of this.children.get(member) ?? []) {
            if (isHead(child)) exceptions.push(child);
            else members.push(child);
          }
        }
        return {
          head,
          description: describe(
            head,
            exceptions.filter((name) => !name.endsWith(OTHER_NAME)),
          ),
        };
      });
  }
}
