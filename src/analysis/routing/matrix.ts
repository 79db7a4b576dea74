import { OFF } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import type { Host } from '../../config/host';
import type { Configuration } from '../../config/model';
import { describeTimes } from '../../text/phrase';
import { describeDoubts, loggerDoubts, type Doubt } from './doubts';
import { describeLevels, levelsInPlay } from './level-sets';
import { columnsOf, type Column } from './matrix-columns';
import { OTHER_NAME, reachesOf, type Condition, type Passage, type Reach } from './reach';

/** The levels within one cell that are treated alike. */
export interface Band {
  levels: string[];
  /** How often each event is written at most. */
  times: number;
  /** What being written depends on. It is empty when every event is written `times` times. */
  conditions: Condition[];
  /** The conditions in words. */
  condition?: string;
  text: string;
}

export interface MatrixRow {
  logger: string;
  /** A real name to fire an event on, also where `logger` stands for many. */
  example: string;
  label: string;
  origin: 'root' | 'declared' | 'filter' | 'added';
  /** There is a cell for each of the matrix's appenders. It has no bands when nothing gets through. */
  cells: Band[][];
  /** For each cell, that its appender cannot write, or which unknowns the cell rests on. */
  remarks: (string | undefined)[];
}

export interface Matrix {
  /** The levels that the cells speak of, in rising order. */
  levels: Level[];
  appenders: string[];
  /** For each appender, why it cannot write, or how far it is simulated. */
  notes: (string | undefined)[];
  rows: MatrixRow[];
}

/** The example of a logger that only root covers. It is not used when a logger or a filter would match it. */
const UNDECLARED_LOGGER = 'AnyOtherLogger';

const CONDITIONS: Record<Condition, string> = {
  message: 'the message',
  property: 'a property',
  trigger: 'a later event',
  unknown: 'a filter from another library',
};

export const describeConditions = (conditions: readonly Condition[]): string =>
  `depends on ${conditions.map((condition) => CONDITIONS[condition]).join(' and ')}`;

function bandsOf(passages: (Passage | undefined)[], levels: string[]): Band[] {
  const bands = new Map<string, Omit<Band, 'text'>>();
  passages.forEach((passage, index) => {
    if (!passage?.most) return;
    const key = `${passage.most} ${passage.conditions.join()}`;
    const band = bands.get(key) ?? { levels: [], times: passage.most, conditions: passage.conditions };
    band.levels.push(levels[index] ?? '');
    bands.set(key, band);
  });
  return [...bands.values()].map((band) => {
    const times = band.times > 1 ? ` ${describeTimes(band.times)}` : '';
    const condition = band.conditions.length > 0 ? describeConditions(band.conditions) : undefined;
    return {
      ...band,
      condition,
      text: describeLevels(band.levels, levels) + times + (condition ? ` (${condition})` : ''),
    };
  });
}

/** `furthest` is the reach of an event that no level stops, and `doubts` are those about the row's logger. */
function remarkOn(column: Column, reach: Reach[], furthest: Reach, doubts: Doubt[]): string | undefined {
  const isReached = (name: string): boolean => [furthest, ...reach].some(({ passages }) => passages.has(name));
  const way = column.way.filter(({ name }) => isReached(name));
  if (column.failure) return way.length > 0 ? column.failure : undefined;
  const relevant = doubts.filter(({ isReference }) => way.length > 0 || isReference);
  const unknowns = describeDoubts([...relevant, ...way.flatMap((step) => step.doubts)]);
  return unknowns ? `rests on ${unknowns}` : undefined;
}

/** Loggers against the appenders that write, from the engine's own routing. `added` are further rows. */
export function matrixOf(configuration: Configuration, host: Host, added: readonly string[] = []): Matrix {
  const reaches = reachesOf(configuration, host);
  const levels = levelsInPlay(configuration, host);
  const names = levels.map(({ name }) => name);
  const declared = new Set(configuration.loggers.map(({ name }) => name));
  const columns = columnsOf(configuration, host);
  const doubtsAbout = loggerDoubts(configuration);
  const others = new Set([...reaches.names.filter((name) => !name.includes(OTHER_NAME)), ...added]);
  others.delete(OTHER_NAME);
  const rootExample = reaches.names.some((name) => UNDECLARED_LOGGER.toLowerCase().startsWith(name.toLowerCase()))
    ? OTHER_NAME
    : UNDECLARED_LOGGER;
  function originOf(logger: string): MatrixRow['origin'] {
    if (logger === OTHER_NAME) return 'root';
    if (declared.has(logger)) return 'declared';
    return added.includes(logger) ? 'added' : 'filter';
  }
  const rows = [OTHER_NAME, ...[...others].sort()].map((logger): MatrixRow => {
    const origin = originOf(logger);
    const reach = levels.map((level) => reaches.of(logger, level));
    const cells = columns.map(({ name, failure }) =>
      failure
        ? []
        : bandsOf(
            reach.map(({ passages }) => passages.get(name)),
            names,
          ),
    );
    const furthest = reaches.of(logger, OFF);
    const doubts = doubtsAbout(logger);
    return {
      logger,
      example: origin === 'root' ? rootExample : logger,
      label: origin === 'root' ? 'root' : logger,
      origin,
      cells,
      remarks: columns.map((column) => remarkOn(column, reach, furthest, doubts)),
    };
  });
  return { levels, appenders: columns.map(({ name }) => name), notes: columns.map(({ note }) => note), rows };
}
