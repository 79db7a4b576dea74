import type { Level } from '../../catalog/schema';
import type { Host } from '../../config/host';
import { isWriter } from '../../config/lookup';
import type { Configuration } from '../../config/model';
import { describeTimes } from '../../text/phrase';
import { describeLevels, levelsInPlay } from './level-sets';
import { OTHER_NAME, reachesOf, type Condition, type Passage } from './reach';

/** Levels that fare alike in one cell. */
export interface Band {
  levels: string[];
  /** How often each event is written at most. */
  times: number;
  /** Empty when that holds for every event. */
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
  /** One for each of the matrix's appenders; no bands when nothing gets through. */
  cells: Band[][];
}

export interface Matrix {
  /** Rising. */
  levels: Level[];
  appenders: string[];
  rows: MatrixRow[];
}

/** Stands for the names that only root covers, unless the config has something to say about it. */
const STRANGER = 'AnyOtherLogger';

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

/** Loggers against the appenders that write, from the engine's own routing. `added` are further rows. */
export function matrixOf(configuration: Configuration, host: Host, added: readonly string[] = []): Matrix {
  const reaches = reachesOf(configuration, host);
  const levels = levelsInPlay(configuration, host);
  const names = levels.map(({ name }) => name);
  const declared = new Set(configuration.loggers.map(({ name }) => name));
  const writers = configuration.appenders.filter(isWriter);
  const appenders = [...new Set(writers.map(({ name }) => name))];
  const others = new Set([...reaches.names.filter((name) => !name.endsWith(OTHER_NAME)), ...added]);
  others.delete(OTHER_NAME);
  const stranger = reaches.names.some((name) => STRANGER.toLowerCase().startsWith(name.toLowerCase()))
    ? OTHER_NAME
    : STRANGER;
  const rows = [OTHER_NAME, ...[...others].sort()].map((logger): MatrixRow => {
    const origin =
      logger === OTHER_NAME ? 'root' : declared.has(logger) ? 'declared' : added.includes(logger) ? 'added' : 'filter';
    const reach = levels.map((level) => reaches.of(logger, level));
    const cells = appenders.map((name) =>
      bandsOf(
        reach.map(({ passages }) => passages.get(name)),
        names,
      ),
    );
    return {
      logger,
      example: origin === 'root' ? stranger : logger,
      label: origin === 'root' ? 'root' : logger,
      origin,
      cells,
    };
  });
  return { levels, appenders, rows };
}
