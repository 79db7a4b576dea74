// Links depend on every name here and on the order of the draws. See `puzzle.ts` before you change either.
import { COMMON_LEVELS } from '../../catalog/levels';
import type { Dice } from './dice';
import type { Tree, TreeLogger } from './tree';

/** Applications, their namespaces, and what is in those. */
const APPLICATIONS: Record<string, Record<string, string[]>> = {
  Shop: { Orders: ['Cart', 'Checkout'], Billing: ['Cards', 'Refunds'], Data: ['Sql', 'Cache'] },
  Bank: { Loans: ['Rates', 'Scoring'], Accounts: ['Ledger', 'Fees'], Web: ['Login', 'Session'] },
  Clinic: { Patients: ['Intake', 'Records'], Lab: ['Samples', 'Results'], Jobs: ['Backup', 'Import'] },
  Fleet: { Routes: ['Planner', 'Maps'], Drivers: ['Shifts', 'Payroll'], Devices: ['Gps', 'Fuel'] },
  Hotel: { Booking: ['Search', 'Prices'], Guests: ['Loyalty', 'Reviews'], Rooms: ['Keys', 'Cleaning'] },
};

const FILE_APPENDERS = ['AppLog', 'Audit', 'Support', 'Daily', 'Ops', 'Archive'];

/** FATAL is left out, as it is in most real configs. */
export const USUAL_LEVELS = COMMON_LEVELS.slice(0, 4);

export interface Shape {
  /** How many there are besides root. */
  loggers: number;
  appenders: number;
  hasCuts?: boolean;
  /** One appender may be attached to several loggers. */
  hasRepeats?: boolean;
  hasThresholds?: boolean;
}

function growNames(dice: Dice, size: number): string[] {
  const [application, areas] = dice.pick(Object.entries(APPLICATIONS));
  const names = [application];
  while (names.length < size) {
    const possible = Object.entries(areas).flatMap(([area, parts]) => {
      const name = `${application}.${area}`;
      return names.includes(name) ? parts.map((part) => `${name}.${part}`) : [name];
    });
    names.push(dice.pick(possible.filter((name) => !names.includes(name))));
  }
  return names.sort();
}

/** Makes a tree in which every ancestor is declared and every appender is attached. */
export function growTree(dice: Dice, shape: Shape): Tree {
  const root: TreeLogger = { name: null, level: dice.pick(USUAL_LEVELS), additive: true, appenders: ['Console'] };
  const below = growNames(dice, shape.loggers).map((name): TreeLogger => ({
    name,
    level: dice.oneIn(2) ? dice.pick(USUAL_LEVELS) : undefined,
    additive: !(shape.hasCuts && dice.oneIn(4)),
    appenders: [],
  }));
  const loggers = [root, ...below];
  const names = ['Console'];
  while (names.length < shape.appenders) {
    const name = dice.pick(FILE_APPENDERS.filter((other) => !names.includes(other)));
    names.push(name);
    dice.pick(dice.oneIn(5) ? loggers : below).appenders.push(name);
  }
  for (const logger of below) {
    const name = dice.pick(names);
    // A logger that is not additive and has no appender loses all events, which makes a dull puzzle.
    const wantsOne = (shape.hasRepeats && dice.oneIn(3)) || (!logger.additive && logger.appenders.length === 0);
    if (wantsOne && !logger.appenders.includes(name)) logger.appenders.push(name);
  }
  const appenders = names.map((name) => ({
    name,
    threshold: shape.hasThresholds && dice.oneIn(3) ? dice.pick(USUAL_LEVELS.slice(1)) : undefined,
  }));
  return { loggers, appenders };
}

export const namesIn = ({ loggers }: Tree): string[] => loggers.flatMap(({ name }) => name ?? []);

export function leavesOf(tree: Tree): string[] {
  const names = namesIn(tree);
  return names.filter((name) => !names.some((other) => other.startsWith(`${name}.`)));
}
