import { isolated, withValues } from '../../analysis/routing/isolate';
import { findType } from '../../catalog/catalog';
import { rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component, LoadedConfig } from '../../config/model';
import { unknownsOf } from '../../config/unknowns';
import { settingOf, textOf } from '../../config/values';
import type { HostSettings } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import type { FileOutput } from '../../engine/trace';

/** Runs the appender with a limit of one byte, so that each message gets a file of its own, and gives the files. */
export function writeFiles(
  { configuration, host }: Pick<LoadedConfig, 'configuration' | 'host'>,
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

/** A `%date` that prints the seconds, as it does without a format. */
const TIME_OF_START = /%(utc)?date(?!\{)|%(utc)?date\{[^}]*ss/;

/** Whether each start writes under a name of its own, so that it never comes upon the files of the one before. */
export function getsNewNameAtStart(appender: AppenderConfig, host: Host): boolean {
  const file = settingOf(appender, 'file');
  if (unknownsOf(file).some(({ kind }) => kind === 'processId' || kind === 'random')) return true;
  const pattern = file?.text ?? (file?.component && textOf(file.component, 'conversionPattern', host));
  if (file?.isPatternString && TIME_OF_START.test(pattern ?? '')) return true;
  const { byDate, fixedName, datePattern } = rollingSettings(appender, host);
  return byDate && !fixedName && datePattern.replace(/'[^']*'/g, '').includes('ss');
}
