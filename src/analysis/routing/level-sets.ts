import { ALL, COMMON_LEVELS, OFF } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import { findLevel } from '../../config/convert';
import type { Host } from '../../config/host';
import type { Configuration, Setting } from '../../config/model';
import { textOf } from '../../config/values';

function namedIn(settings: readonly Setting[], host: Host): string[] {
  return settings.flatMap(({ value, info }) => {
    if (value?.kind === 'level') return value.level.name;
    if (value?.kind !== 'object') return [];
    return info?.name === 'level'
      ? (textOf(value.component, 'name', host) ?? [])
      : namedIn(value.component.settings, host);
  });
}

/** The levels worth telling apart, rising: the five of `ILog`, those that the config names, and any `others`. */
export function levelsInPlay(configuration: Configuration, host: Host, others: readonly string[] = []): Level[] {
  const { settings, loggers, appenders, threshold, levels } = configuration;
  const all = [
    ...settings,
    ...loggers.flatMap(({ levelSettings }) => levelSettings),
    ...appenders.flatMap((one) => one.settings),
  ];
  const byValue = new Map<number, Level>();
  for (const name of [...COMMON_LEVELS, ...namedIn(all, host), threshold?.name ?? '', ...others]) {
    const level = findLevel(levels, name);
    if (level && level.value > ALL.value && level.value < OFF.value && !byValue.has(level.value))
      byValue.set(level.value, level);
  }
  return [...byValue.values()].sort((a, b) => a.value - b.value);
}

/** Describes some levels, as in "INFO and above" or "DEBUG, WARN to ERROR". `all` must be in rising order. */
export function describeLevels(some: readonly string[], all: readonly string[]): string {
  if (some.length === all.length) return 'all levels';
  const runs: string[][] = [];
  all.forEach((name, index) => {
    if (!some.includes(name)) return;
    if (some.includes(all[index - 1] ?? '')) runs.at(-1)?.push(name);
    else runs.push([name]);
  });
  return runs
    .map((run) => {
      if (run.length > 1 && run.at(-1) === all.at(-1)) return `${run[0]} and above`;
      return run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.join(', ');
    })
    .join(', ');
}
