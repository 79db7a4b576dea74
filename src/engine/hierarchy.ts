import { DEBUG } from '../catalog/levels';
import type { Level } from '../catalog/schema';
import { addTo } from '../text/grouping';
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
  /** Whether a config has named it. The other loggers exist only because an event was fired on them. */
  declared: boolean;
  range?: Range;
  levelRange?: Range;
}

/** The names above a logger's, nearest first. */
function ancestorNames(name: string): string[] {
  const names: string[] = [];
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) names.push(name.slice(0, dot));
  return names.reverse();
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
  /** For each name that has no logger yet, the loggers below it, which get it as their parent once it is created. */
  private readonly awaiting = new Map<string, Logger[]>();

  /** All loggers, root first and then in the order of their creation. */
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
      addTo(this.awaiting, ancestor, logger);
    }
    // A child keeps a parent whose name starts with the new name. log4net calls root "root" in this test, so a new
    // logger named "r" or "root" never becomes the parent of an older one.
    for (const child of this.awaiting.get(name) ?? [])
      if (!(child.parent?.name ?? 'root').startsWith(name)) child.parent = logger;
    return logger;
  }

  /** Gives a function for the state that any logger has now. Later changes to the hierarchy do not affect it. */
  snapshot(): (name: string | null) => LoggerState {
    const root = stateOf(this.root);
    const states = new Map([...this.loggers].map(([name, logger]) => [name, stateOf(logger)]));
    return (name) => {
      if (name === null) return root;
      const own = states.get(name);
      if (own) return own;
      const above =
        ancestorNames(name)
          .map((ancestor) => states.get(ancestor))
          .find(Boolean) ?? root;
      return { ...above, name, level: undefined, additive: true, appenders: [] };
    };
  }
}
