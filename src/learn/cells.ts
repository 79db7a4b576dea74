import { describeLevels } from '../analysis/routing/level-sets';
import { matrixOf, type Band, type Matrix } from '../analysis/routing/matrix';
import { COMMON_LEVELS } from '../catalog/levels';
import type { LoadedConfig } from '../config/model';
import type { Cell } from '../formats/exercise';
import { describeTimes, listOf } from '../text/phrase';
import { log } from './markup';
import type { Shortfall } from './shortfall';

const bandAt = (bands: Band[], level: string): Band | undefined => bands.find(({ levels }) => levels.includes(level));

/** The cells that can be goals. One that depends on an event's content or on an unknown has no certain answer. */
export function cellsOf({ configuration, host }: LoadedConfig, addedRows: string[]): Cell[] {
  const { rows, appenders } = matrixOf(configuration, host, addedRows);
  return rows.flatMap(({ origin, logger, cells, remarks }) =>
    appenders.flatMap((appender, column) => {
      const bands = cells[column] ?? [];
      if (remarks[column] || bands.some(({ condition }) => condition)) return [];
      const times = COMMON_LEVELS.map((level) => bandAt(bands, level)?.times ?? 0);
      return { logger: origin === 'root' ? null : logger, appender, times };
    }),
  );
}

export function describeCell({ logger, appender, times }: Cell): string {
  const parts = [...new Set(times.filter(Boolean))].map((wanted) => {
    const levels = COMMON_LEVELS.filter((_, index) => times[index] === wanted);
    return describeLevels(levels, COMMON_LEVELS) + (wanted > 1 ? ` ${describeTimes(wanted)}` : '');
  });
  return `${appender} gets ${listOf(parts) || 'nothing'} from ${logger ?? 'root'}`;
}

/** The matrix must have a row for the cell's logger. */
export function shortfallInCell({ logger, appender, times }: Cell, matrix: Matrix): Shortfall | undefined {
  const row = matrix.rows.find((one) => (logger === null ? one.origin === 'root' : one.logger === logger));
  const bands = row?.cells[matrix.appenders.indexOf(appender)] ?? [];
  const name = row?.example ?? logger ?? 'root';
  for (const [index, level] of COMMON_LEVELS.entries()) {
    const wanted = times[index] ?? 0;
    const { times: found = 0, condition } = bandAt(bands, level) ?? {};
    if (found === wanted && !condition) continue;
    const expected =
      wanted === 0 ? `should not reach ${appender}` : `should reach ${appender} ${describeTimes(wanted)}`;
    const counted = found === 0 ? 'it does not' : `it gets there ${describeTimes(found)}`;
    return {
      text: `${level} from ${name} ${expected}, but ${condition ? `that ${condition}` : counted}.`,
      event: log(level, name, 'Any message'),
    };
  }
  return undefined;
}
