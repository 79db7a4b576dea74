import { startDateOf } from '../analysis/rolling/rolled-names';
import { isolated, withValues } from '../analysis/routing/isolate';
import { findType } from '../catalog/catalog';
import { ROLLING_APPENDER } from '../catalog/types/files';
import { appendsToFile, basePathOf, rollingSettings } from '../config/file-settings';
import type { AppenderConfig, Component, Value } from '../config/model';
import { settingOf, textOf } from '../config/values';
import { getExtension, getFileName } from '../dotnet/paths';
import { withSuffix } from '../engine/appenders/backup-names';
import type { HostSettings } from '../engine/scenario';
import { simulate } from '../engine/simulate';
import type { FileOutput } from '../engine/trace';
import { byteSize } from '../text/phrase';
import type { Finding } from './diagnostic';
import { settingRangeOf, type Scope } from './scope';

/** Those whose settings log4net accepts, so that the engine can run them. */
function rollingAppenders(scope: Scope): AppenderConfig[] {
  const faulty = new Set(
    scope.configuration.notices.filter(({ severity }) => severity === 'error').map(({ appender }) => appender),
  );
  return scope
    .builtIn()
    .filter(({ type, name, state }) => type?.name === ROLLING_APPENDER && (state === 'built' || !faulty.has(name)));
}

export function* discardedLogs(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  for (const appender of rollingAppenders(scope)) {
    const { bySize, byDate, maxBackups, maxSize, fixedName, countsUp } = rollingSettings(appender, host);
    const atEachStart = !bySize && !byDate && !appendsToFile(appender);
    if (maxBackups !== 0 || !(bySize ? fixedName || !countsUp : atEachStart)) continue;
    const when = bySize ? `each time that it reaches ${byteSize(maxSize)}` : 'at each start';
    yield {
      code: 'rolling-discards-log',
      message: `${appender.name} keeps no backups, so its log is emptied ${when}. Set maxSizeRollBackups to the number to keep, or to -1 for all.`,
      range: settingRangeOf(appender, 'maxSizeRollBackups', 'maximumFileSize', 'rollingStyle'),
      fixes: [
        !byDate && repairs.set('Keep 10 backups', appender, { maxSizeRollBackups: '10' }),
        byDate && repairs.set('Roll by date alone', appender, { rollingStyle: 'Date' }),
        repairs.set('Keep every backup', appender, { maxSizeRollBackups: '-1' }),
      ],
    };
  }
}

export function* limitsThatMissDates(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  for (const appender of rollingAppenders(scope)) {
    const { byDate, bySize, maxBackups } = rollingSettings(appender, host);
    const file = settingOf(appender, 'file');
    const pattern = file?.isPatternString
      ? (file.text ?? (file.component && textOf(file.component, 'conversionPattern', host)))
      : undefined;
    const changing = /%(date|utcdate|processid|random)/.exec(pattern ?? '')?.[0];
    if (maxBackups <= 0 || (!byDate && !changing)) continue;
    const scopeOfLimit = changing
      ? `files of one name, and ${changing} gives new names`
      : bySize
        ? 'the numbered files of one date'
        : 'numbered files, and rolling by date makes none';
    const hasOwnName = getFileName(basePathOf(appender, host) ?? '', host) !== '';
    yield {
      code: 'backup-limit-misses-dates',
      message: `The limit of ${maxBackups} counts only ${scopeOfLimit}: older files of ${appender.name} stay for ever. Roll by size under a fixed name, or delete old files by other means.`,
      range: settingRangeOf(appender, 'maxSizeRollBackups'),
      fixes: [!changing && hasOwnName && repairs.set('Roll by size', appender, { rollingStyle: 'Size' })],
    };
  }
}

export function* suffixesAfterExtension(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  for (const appender of rollingAppenders(scope)) {
    const settings = rollingSettings(appender, host);
    const name = getFileName(basePathOf(appender, host) ?? '', host);
    const date = settings.byDate ? startDateOf(appender, host) : undefined;
    if (
      settings.keepExtension ||
      !/^\.\w+$/.test(getExtension(name, host)) ||
      /\.[a-z]+$/i.test(date ?? '') ||
      (!date && settings.maxBackups === 0)
    )
      continue;
    const [now, better] = [false, true].map((keepExtension) =>
      withSuffix(name, date ?? '.1', { ...settings, keepExtension }, host),
    );
    yield {
      code: 'suffix-after-extension',
      message: `Rolled files get names such as ${now}. Set preserveLogFileNameExtension to get ${better}.`,
      range: settingRangeOf(appender, 'file'),
      fixes: [repairs.set('Keep the extension last', appender, { preserveLogFileNameExtension: 'true' })],
    };
  }
}

/** Writes each message to a file of its own, and gives the disk. */
function writeFiles(
  { configuration, host }: Scope,
  appender: AppenderConfig,
  messages: string[],
  before: FileOutput[] = [],
): FileOutput[] {
  const { element } = appender;
  const component: Component = {
    element,
    typeName: '',
    origin: 'built-in',
    type: findType('log4net.Layout.SimpleLayout'),
    settings: [],
  };
  const tiny = withValues(appender, {
    maxFileSize: { kind: 'number', number: 1 },
    layout: { kind: 'object', component },
    encoding: undefined,
  });
  const files: HostSettings['files'] = Object.fromEntries(before.map(({ path, text }) => [path, { text }]));
  const steps = messages.map((message) => ({ log: { logger: '', level: 'INFO', message } }));
  return simulate(isolated(configuration, tiny), { version: 1, host: { files }, steps }, host, {
    traces: false,
  }).files();
}

/** A file whose content survives five rolls in one run, but not when the application restarts between them. */
function lostAtRestart(scope: Scope, appender: AppenderConfig): FileOutput | undefined {
  const early = ['first', 'second', 'third'];
  const late = ['fourth', 'fifth'];
  const holds = (files: FileOutput[], { text }: FileOutput): boolean => files.some((file) => file.text.includes(text));
  const before = writeFiles(scope, appender, early);
  const [unbroken, restarted] = [
    writeFiles(scope, appender, [...early, ...late]),
    writeFiles(scope, appender, late, before),
  ];
  return before.find((file) => holds(unbroken, file) && !holds(restarted, file));
}

const REMEDIES: [title: string, setting: string, text: string, value: Value][] = [
  ['Append after a restart', 'appendToFile', 'true', { kind: 'boolean', flag: true }],
  ['Put the number after the extension', 'preserveLogFileNameExtension', 'false', { kind: 'boolean', flag: false }],
  ['Keep the extension last', 'preserveLogFileNameExtension', 'true', { kind: 'boolean', flag: true }],
  ['Give the newest backup the number 1', 'countDirection', '-1', { kind: 'number', number: -1 }],
  ['Keep the live file under a fixed name', 'staticLogFileName', 'true', { kind: 'boolean', flag: true }],
];

export function* restartsThatOverwrite(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  for (const appender of rollingAppenders(scope)) {
    const { bySize, maxBackups, fixedName, countsUp, datePattern } = rollingSettings(appender, host);
    const makesNumbers = bySize && (maxBackups !== 0 || (countsUp && !fixedName));
    const lost = makesNumbers ? lostAtRestart(scope, appender) : undefined;
    if (!lost) continue;
    const works = REMEDIES.filter(([, setting, , value]) => {
      // The file's fixed name would be that of the folder which the dates go into.
      if (setting === 'staticLogFileName' && /\/|\\\\/.test(datePattern)) return false;
      const changed = withValues(appender, { [setting]: value });
      return (
        !lostAtRestart(scope, changed) &&
        writeFiles(scope, changed, ['one']).length > 0 &&
        (maxBackups !== 0 || setting === 'appendToFile')
      );
    });
    const advice = works[0]
      ? `Set ${works[0][1]} to ${works[0][2]}.`
      : 'Give the file a name of its own, and a date pattern of digits.';
    yield {
      code: 'restart-overwrites-backups',
      message: `After a restart, log4net ${host.log4net} loses count of the numbered files of ${appender.name}, and writes over ${getFileName(lost.path, host)}. ${advice}`,
      range: settingRangeOf(appender, works[0]?.[1] ?? 'file', 'file'),
      fixes: works.map(([title, setting, text]) => repairs.set(title, appender, { [setting]: text })),
    };
  }
}
