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

interface Plan {
  edits: number;
  loggers: TreeLogger[];
}

const IMPOSSIBLE: Plan = { edits: Infinity, loggers: [] };

/** Every way to set up one logger, each with the number of edits that it takes. */
function variantsOf(logger: TreeLogger, appenderNames: string[]): { variant: TreeLogger; edits: number }[] {
  const isRoot = logger.name === null;
  const subsets = appenderNames.reduce<string[][]>((all, name) => all.flatMap((some) => [some, [...some, name]]), [[]]);
  const switched = (appenders: string[]): number =>
    appenderNames.filter((name) => appenders.includes(name) !== logger.appenders.includes(name)).length;
  return (isRoot ? LEVEL_CHOICES : [undefined, ...LEVEL_CHOICES])
    .flatMap((level) =>
      (isRoot ? [true] : [true, false]).flatMap((additive) =>
        subsets.map((appenders) => ({
          variant: { name: logger.name, level, additive, appenders },
          edits: Number(level !== logger.level) + Number(additive !== logger.additive) + switched(appenders),
        })),
      ),
    )
    .sort((a, b) => a.edits - b.edits);
}

function fits({ cells }: MatrixRow, { level, times }: Inherited): boolean {
  return cells.every((cell, column) =>
    cell ? cell.level === level && cell.times === times[column] : level === 'OFF' || times[column] === 0,
  );
}

/**
 * Finds a tree that has the `target` matrix and is the fewest edits away from `start`, if any is within `limit` edits.
 * The search is complete: a branch depends on the loggers above it only through what it inherits, so it tries every
 * variant of each logger once for each inheritance. `start` must declare every ancestor, and have no thresholds.
 */
export function nearestSolution(start: Tree, target: MatrixRow[], limit: number): Tree | undefined {
  const names = start.appenders.map(({ name }) => name);
  const variants = new Map(start.loggers.map((logger) => [logger, variantsOf(logger, names)]));
  const known = new Map<string, Plan>();

  function search(logger: TreeLogger, above: Inherited, allowed: number): Plan {
    const row = target.find((one) => one.logger === logger.name);
    const children = start.loggers.filter(({ name }) => name !== null && parentName(name) === logger.name);
    let best = IMPOSSIBLE;
    for (const { variant, edits } of variants.get(logger) ?? []) {
      if (edits > allowed || edits >= best.edits) break;
      const times = above.times.map(
        (inherited, column) =>
          (variant.additive ? inherited : 0) + Number(variant.appenders.includes(names[column] ?? '')),
      );
      const here = { level: variant.level ?? above.level, times };
      if (row && !fits(row, here)) continue;
      const branches = children.map((child) => planFor(child, here, allowed - edits));
      const total = branches.reduce((sum, branch) => sum + branch.edits, edits);
      if (total < best.edits) best = { edits: total, loggers: [variant, ...branches.flatMap((one) => one.loggers)] };
    }
    return best.edits > allowed ? IMPOSSIBLE : best;
  }

  function planFor(logger: TreeLogger, above: Inherited, allowed: number): Plan {
    const key = `${logger.name} ${above.level} ${above.times.join()} ${allowed}`;
    const plan = known.get(key) ?? search(logger, above, allowed);
    known.set(key, plan);
    return plan;
  }

  const [root] = start.loggers;
  const plan = root ? planFor(root, { level: 'DEBUG', times: names.map(() => 0) }, limit) : IMPOSSIBLE;
  if (plan === IMPOSSIBLE) return undefined;
  const loggers = start.loggers.map((logger) => plan.loggers.find(({ name }) => name === logger.name) ?? logger);
  return { ...start, loggers };
}
