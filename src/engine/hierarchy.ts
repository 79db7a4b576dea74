import { DEBUG } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import type { Range } from '../xml/range';
import type { Attachment } from './appenders/appender';
import type { LoggerState } from './trace';

export interface Logger {
  /** Null for root. */
  readonly name: string | null;
  parent: Logger | undefined;
  level: Level | undefined;
  additive: boolean;
  attachments: Attachment[];
  /** A config has named it; the others exist only because an event was fired on them. */
  declared: boolean;
  range?: Range;
  levelRange?: Range;
}

/** The names above a logger's, nearest first. */
function* ancestorNames(name: string): Generator<string> {
  for (let dot = name.lastIndexOf('.'); dot >= 0; dot = dot === 0 ? -1 : name.lastIndexOf('.', dot - 1))
    yield name.slice(0, dot);
}

export function levelOwnerOf(logger: Logger): Logger {
  let owner = logger;
  while (!owner.level && owner.parent) owner = owner.parent;
  return owner;
}

function stateOf(logger: Logger): LoggerState {
  const { name, level, additive, attachments } = logger;
  const owner = levelOwnerOf(logger);
  const appenders = attachments.map(({ appender }) => appender.config.name);
  return { name, level, effectiveLevel: owner.level ?? DEBUG, levelOwner: owner.name, additive, appenders };
}

export class Hierarchy {
  readonly root: Logger = {
    name: null,
    parent: undefined,
    level: DEBUG,
    additive: true,
    attachments: [],
    declared: true,
  };
  private readonly loggers = new Map<string, Logger>();
  /** The loggers below each name that has no logger yet. */
  private readonly awaiting = new Map<string, Logger[]>();

  /** Root first, then in the order of creation. */
  all(): Logger[] {
    return [this.root, ...this.loggers.values()];
  }

  get(name: string | null): Logger {
    return name === null ? this.root : (this.loggers.get(name) ?? this.create(name));
  }

  private create(name: string): Logger {
    const logger: Logger = {
      name,
      parent: this.root,
      level: undefined,
      additive: true,
      attachments: [],
      declared: false,
    };
    this.loggers.set(name, logger);
    for (const ancestor of ancestorNames(name)) {
      const parent = this.loggers.get(ancestor);
      if (parent) {
        logger.parent = parent;
        break;
      }
      if (!this.awaiting.get(ancestor)?.push(logger)) this.awaiting.set(ancestor, [logger]);
    }
    // log4net tests the parent's name, and root's is "root": so a logger named "r" or "root" adopts no older child.
    for (const child of this.awaiting.get(name) ?? [])
      if (!(child.parent?.name ?? 'root').startsWith(name)) child.parent = logger;
    return logger;
  }

  /** The state of any logger as of now, untouched by later changes. */
  snapshot(): (name: string | null) => LoggerState {
    const root = stateOf(this.root);
    const states = new Map([...this.loggers].map(([name, logger]) => [name, stateOf(logger)]));
    return (name) => {
      if (name === null) return root;
      const own = states.get(name);
      if (own) return own;
      const above = [...ancestorNames(name)].map((ancestor) => states.get(ancestor)).find(Boolean) ?? root;
      return { ...above, name, level: undefined, additive: true, appenders: [] };
    };
  }
}
