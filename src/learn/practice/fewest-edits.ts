import { COMMON_LEVELS } from '../../catalog/levels';
import { parentName, type MatrixRow, type Tree, type TreeLogger } from './tree';

/** Any other level treats the five common ones as one of these does. */
const LEVEL_CHOICES = [...COMMON_LEVELS, 'OFF'];

/** Says in words how one logger differs from another of its name. Each sentence is one edit. */
function editsOfLogger(before: TreeLogger, after: TreeLogger): string[] {
  const name = `\`${after.name ?? 'root'}\``;
  const missingFrom = (logger: TreeLogger) => (appender: string) => !logger.appenders.includes(appender);
  const newLevel = after.level ? `Set ${name} to ${after.level}` : `Let ${name} inherit its level`;
  return [
    ...(before.level === after.level ? [] : [newLevel]),
    ...(before.additive === after.additive ? [] : [`Turn additivity ${after.additive ? 'on' : 'off'} for ${name}`]),
    ...after.appenders.filter(missingFrom(before)).map((appender) => `Attach ${appender} to ${name}`),
    ...before.appenders.filter(missingFrom(after)).map((appender) => `Detach ${appender} from ${name}`),
  ];
}

/** The edits that lead from one tree to another. A logger that is not declared counts as one that says nothing. */
export function editsBetween(before: Tree, after: Tree): string[] {
  const names = new Set([...before.loggers, ...after.loggers].map(({ name }) => name));
  const loggerIn = ({ loggers }: Tree, name: string | null): TreeLogger =>
    loggers.find((logger) => logger.name === name) ?? { name, additive: true, appenders: [] };
  return [...names].flatMap((name) => editsOfLogger(loggerIn(before, name), loggerIn(after, name)));
}

/** What a logger hands to its children: its effective level, and how often each appender gets an event. */
interface Inherited {
  level: string;
  times: number[];
}

interface Variant {
  variant: TreeLogger;
  edits: number;
}

interface Plan {
  edits: number;
  loggers: TreeLogger[];
}

const IMPOSSIBLE: Plan = { edits: Infinity, loggers: [] };

/** Every way to set up one logger, each with the number of edits that it takes, the fewest first. */
function variantsOf(logger: TreeLogger, appenderNames: string[]): Variant[] {
  const isRoot = logger.name === null;
  const subsets = appenderNames.reduce<string[][]>((all, name) => all.flatMap((some) => [some, [...some, name]]), [[]]);
  const variants: Variant[] = [];
  for (const appenders of subsets) {
    const switched = appenderNames.filter((name) => appenders.includes(name) !== logger.appenders.includes(name));
    for (const level of isRoot ? LEVEL_CHOICES : [undefined, ...LEVEL_CHOICES]) {
      for (const additive of isRoot ? [true] : [true, false]) {
        const edits = switched.length + Number(level !== logger.level) + Number(additive !== logger.additive);
        variants.push({ variant: { name: logger.name, level, additive, appenders }, edits });
      }
    }
  }
  return variants.sort((a, b) => a.edits - b.edits);
}

function fits({ cells }: MatrixRow, { level, times }: Inherited): boolean {
  return cells.every((cell, column) =>
    cell ? cell.level === level && cell.times === times[column] : level === 'OFF' || times[column] === 0,
  );
}

/**
 * Finds a tree that has the `target` matrix and is the fewest edits away from `start`, if any is within `limit` edits.
 * The search is complete: a branch depends on the loggers above it only through what it inherits, so each branch is
 * solved by itself, with every variant of its logger. `start` must declare every ancestor, and have no thresholds.
 */
export function nearestSolution(start: Tree, target: MatrixRow[], limit: number): Tree | undefined {
  const names = start.appenders.map(({ name }) => name);
  const nodes = new Map(
    start.loggers.map((logger) => {
      const row = target.find((one) => one.logger === logger.name);
      const children = start.loggers.filter(({ name }) => name !== null && parentName(name) === logger.name);
      return [logger, { row, children, variants: variantsOf(logger, names) }];
    }),
  );

  function search(logger: TreeLogger, above: Inherited, allowed: number): Plan {
    const { row, children = [], variants = [] } = nodes.get(logger) ?? {};
    let best = IMPOSSIBLE;
    for (const { variant, edits } of variants) {
      if (edits > allowed || edits >= best.edits) break;
      const times = above.times.map(
        (inherited, column) =>
          (variant.additive ? inherited : 0) + Number(variant.appenders.includes(names[column] ?? '')),
      );
      const here = { level: variant.level ?? above.level, times };
      if (row && !fits(row, here)) continue;
      const plan = children.reduce<Plan>((soFar, child) => withBranch(soFar, child, here, allowed), {
        edits,
        loggers: [variant],
      });
      if (plan.edits < best.edits) best = plan;
    }
    return best;
  }

  function withBranch(plan: Plan, child: TreeLogger, above: Inherited, allowed: number): Plan {
    const branch = plan === IMPOSSIBLE ? plan : search(child, above, allowed - plan.edits);
    if (branch === IMPOSSIBLE) return branch;
    return { edits: plan.edits + branch.edits, loggers: [...plan.loggers, ...branch.loggers] };
  }

  const [root] = start.loggers;
  const plan = root ? search(root, { level: 'DEBUG', times: names.map(() => 0) }, limit) : IMPOSSIBLE;
  if (plan === IMPOSSIBLE) return undefined;
  const loggers = start.loggers.map((logger) => plan.loggers.find(({ name }) => name === logger.name) ?? logger);
  return { ...start, loggers };
}
