import type { Level } from '../../catalog/schema';
import type { Component } from '../../config/model';
import { levelOf, objectsOf } from '../../config/values';
import type { Appender } from './appender';

/** The `<mapping>` for a level is the highest one at or below it; of two for one level, the later. */
export function mappingOf<T>(
  { config, host }: Appender,
  read: (entry: Component) => T,
): (level: Level) => T | undefined {
  const byLevel = new Map<number, T>();
  for (const entry of objectsOf(config, 'mapping')) {
    const level = levelOf(entry, 'level', host);
    if (level) byLevel.set(level.value, read(entry));
  }
  const highestFirst = [...byLevel].sort(([a], [b]) => b - a);
  return (level) => highestFirst.find(([value]) => level.value >= value)?.[1];
}
