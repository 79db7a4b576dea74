import type { JsonObject } from '../scenario-json';
import { component, type Element, element, settings } from './draft';
import type { Random } from './random';

const DATE_PATTERNS = [
  '.yyyy-MM-dd',
  'yyyyMMdd',
  '.yyyy-MM-dd-HH',
  '-yyyyMMdd-HHmm',
  '.yyyy-MM',
  ".yyyyMMdd'.txt'",
  '.MM-dd-tt',
  '.ddd',
];

export function fileSettings(random: Random, appender: string): Element[] {
  const stem = random.chance(0.04) ? 'A0' : appender;
  const path = random.pick([`${stem}.log`, `${stem}.log`, `${stem}.log`, stem, `logs/${stem}.log`]);
  const lock = random.maybe(0.25, ['MinimalLock', 'MinimalLock', 'ExclusiveLock', 'InterProcessLock']);
  return [
    random.chance(0.08)
      ? element('file', { type: 'log4net.Util.PatternString', value: `%date{MMdd}-${stem}.log` })
      : element('file', { value: path }),
    ...settings({
      appendToFile: random.maybe(0.4, [true, false]),
      encoding: random.maybe(0.15, ['utf-8', 'utf-8', 'utf-16', 'us-ascii']),
      immediateFlush: random.maybe(0.05, [false]),
    }),
    ...(lock ? [component('lockingModel', `Appender.FileAppender+${lock}`)] : []),
  ];
}

export function rollingSettings(random: Random): Element[] {
  const values = settings({
    rollingStyle: random.maybe(0.85, ['Size', 'Size', 'Date', 'Date', 'Composite', 'Composite', 'Once']),
    datePattern: random.maybe(0.7, DATE_PATTERNS),
    maximumFileSize: random.maybe(0.9, [40, 100, 100, 250, '1KB']),
    maxSizeRollBackups: random.maybe(0.9, [-1, 0, 1, 2, 3, 5]),
    staticLogFileName: random.maybe(0.5, [true, false, false]),
    countDirection: random.maybe(0.5, [-1, 0, 1]),
    preserveLogFileNameExtension: random.maybe(0.4, [true, true, false]),
  });
  const inUtc = random.chance(0.1);
  return inUtc ? [...values, component('dateTimeStrategy', 'Appender.RollingFileAppender+UniversalDateTime')] : values;
}

/** What an earlier run of the first appender may have left. */
export function seedFiles(random: Random, start: number): JsonObject {
  const day = new Date(start).toISOString().slice(0, 10);
  const endings = ['.log', '.log', '.log', '', '.log.1', '.log.2', '.log.7', '.1.log', '.2.log', '.log.bak'];
  const dated = [`.log.${day}`, `.log.${day}.1`, `.${day}.log`, `.${day}.2.log`, '.log.2025-12-01.3'];
  const files = random.several(1, 4, () => {
    const ending = random.pick([...endings, ...dated]);
    const age = random.pick([0, 1000, 3_600_000, 86_400_000, 40 * 86_400_000]);
    const text = `old ${ending}\n`.repeat(random.pick([0, 1, 1, 12]));
    return [`/app/A0${ending}`, { text, modified: new Date(start - age).toISOString() }] as const;
  });
  return Object.fromEntries(files);
}
