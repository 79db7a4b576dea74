import { settingsOf, shortName } from '../../catalog/catalog';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import { APPENDER_SETTINGS } from '../../catalog/types/shared-settings';
import { appendsToFile, basePathOf, rollingSettings } from '../../config/file-settings';
import { newlineOf, type Host } from '../../config/host';
import type { AppenderConfig, LoadedConfig, Setting } from '../../config/model';
import { encodingOf, flagOf, objectOf, settingsNamed, textOf } from '../../config/values';
import { getDirectoryName, getFileNameWithoutExtension, pathKey } from '../../dotnet/paths';
import { isSecretName, secretsWithin } from '../../editing/secrets';
import { withSuffix } from '../../engine/appenders/backup-names';
import { kindOf } from '../../engine/appenders/kinds';
import { encodingFor } from '../../engine/appenders/network';
import { simulate } from '../../engine/simulate';
import { livePathOf, startDateOf } from '../rolling/rolled-names';
import { isolated } from '../routing/isolate';
import type { Change } from './change';
import { retentionOf } from './retention';
import { foreignValuesOf, signatureOf, valueOf } from './signature';

/** One thing that an appender does. Two sides differ in it when their keys do. */
export interface Aspect {
  kind: Change['kind'];
  key: string;
  /** What a sentence shows in place of the key. */
  shown: string;
  sentence(name: string, before: string, after: string): string;
}

/** Settings that routing, buffering, the format or the file account for. */
const COVERED = new Set(
  `threshold filter layout bufferSize lossy evaluator lossyEvaluator fix file appendToFile rollingStyle maximumFileSize
  maxFileSize maxSizeRollBackups datePattern staticLogFileName preserveLogFileNameExtension countDirection
  dateTimeStrategy`.split(/\s+/),
);

/** Starts the topic of a setting that has no known default, so that leaving it out is a change. */
export const FOREIGN_SETTING = 'foreign';

const SAMPLE = { logger: 'Shop.Orders', level: 'ERROR', message: 'Order 17 failed' };
const quoted = (text: string): string => JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);

/** What the appender puts out for a sample event, with the system's line end as \n. */
function sampleOf({ configuration, host }: LoadedConfig, appender: AppenderConfig): string {
  const { outputs } = simulate(isolated(configuration, appender), { version: 1, steps: [{ log: SAMPLE }] }, host);
  const entries = outputs.find(({ name }) => name === appender.name)?.entries ?? [];
  const isRows = kindOf(appender).medium === 'rows';
  const texts = entries.map(({ text, fields }) =>
    isRows && fields?.length
      ? fields
          .map((field) => field.join('='))
          .sort()
          .join(', ')
      : text,
  );
  return texts.join('').replaceAll(newlineOf(host), '\n');
}

function formatOf(side: LoadedConfig, appender: AppenderConfig): Aspect {
  const { host } = side;
  const layout = objectOf(appender, 'layout');
  const sample = sampleOf(side, appender);
  const hasMargins = ['file', 'mail'].includes(kindOf(appender).medium);
  const signature = layout ? signatureOf(layout, host) : '';
  const dropsExceptions = layout && !flagOf(layout, 'ignoresException', host) && !signature.includes('exception{');
  const margins = layout && hasMargins ? ['header', 'footer'].map((name) => textOf(layout, name, host) ?? '') : [];
  const key = [signature, dropsExceptions, ...margins].join('\0').replaceAll(newlineOf(host), '\n') + sample;
  const written = `${(layout && textOf(layout, 'conversionPattern', host)) ?? signature}${dropsExceptions ? ', without exceptions' : ''}`;
  return {
    kind: 'format',
    key,
    shown: `${sample}\0${written}`,
    sentence(name, before, after) {
      const [[oldSample = '', oldLayout], [newSample = '', newLayout]] = [before.split('\0'), after.split('\0')];
      if (oldSample === newSample) return `The layout of ${name} changes from ${oldLayout} to ${newLayout}.`;
      return `${name} prints an event as ${newSample ? quoted(newSample) : 'nothing'} in place of ${oldSample ? quoted(oldSample) : 'nothing'}.`;
    },
  };
}

function aspect(kind: Change['kind'], shown: string, sentence: Aspect['sentence'], key = shown): Aspect {
  return { kind, key, shown, sentence };
}

function* fileAspects(appender: AppenderConfig, host: Host): Iterable<[string, Aspect]> {
  const base = basePathOf(appender, host) ?? '';
  const rolling = appender.type?.name === ROLLING_APPENDER ? rollingSettings(appender, host) : undefined;
  const named = (suffix: string): string => (rolling ? withSuffix(base, suffix, rolling, host) : base);
  const date = rolling ? startDateOf(appender, host) : '';
  const live = livePathOf(appender, host) ?? '';
  const hasNumbers = rolling && rolling.maxBackups !== 0 && (rolling.bySize || !appendsToFile(appender));
  const short = (path: string): string => path.slice(getDirectoryName(base, host).length).replace(/^[\\/]/, '');
  const numbered = rolling && withSuffix(named(rolling.fixedName ? '' : date), '.1', rolling, host);
  const backups = [
    ...(date && rolling?.fixedName ? [short(named(date))] : []),
    ...(hasNumbers && numbered ? [`${short(numbered)} (${rolling.countsUp ? 'oldest' : 'newest'} first)`] : []),
  ];
  const encoding = encodingFor({ config: appender, host });
  const hasMark = encodingOf(appender, 'encoding', host)?.preamble.length;
  yield ['path', aspect('file', live, (name, a, b) => `${name} writes to ${b} in place of ${a}.`, pathKey(live, host))];
  yield [
    'encoding',
    aspect(
      'file',
      encoding.name + (hasMark ? ' with a byte-order mark' : ''),
      (name, a, b) => `${name} writes ${b} in place of ${a}.`,
    ),
  ];
  yield [
    'retention',
    aspect('retention', retentionOf(appender, host), (name, a, b) => `${name} now ${b}. (Before: ${a}.)`),
  ];
  if (backups.length > 0)
    yield [
      'backups',
      aspect(
        'file',
        backups.join(' and '),
        (name, a, b) => `Rolled files of ${name} get names such as ${b}, in place of ${a}.`,
        backups.join().toLowerCase().replaceAll(getFileNameWithoutExtension(base, host).toLowerCase(), ''),
      ),
    ];
}

/** Shown for a value with a secret in it. No XML can hold this character. */
const HIDDEN = '\0';

function holdsSecret({ name, resolved = '', component }: Setting): boolean {
  return isSecretName(name) || secretsWithin(resolved).length > 0 || (component?.settings.some(holdsSecret) ?? false);
}

/** All that an appender does with the events that reach it, by topic. A topic that only one side has is no change. */
export function aspectsOf(side: LoadedConfig, appender: AppenderConfig): Map<string, Aspect> {
  const { host } = side;
  const { type, typeName } = appender;
  const isFile = kindOf(appender).medium === 'file';
  const kind = isFile ? 'file appender' : shortName(type?.name ?? typeName);
  const aspects = new Map<string, Aspect>(isFile ? fileAspects(appender, host) : []);
  aspects.set(
    'type',
    aspect('appender', kind, (name, a, b) => `${name} is a ${b} in place of a ${a}.`),
  );
  aspects.set('format', formatOf(side, appender));
  const foreign = foreignValuesOf(appender, host);
  const own = (type ? settingsOf(type, host) : APPENDER_SETTINGS).filter(
    ({ name, rank }) => rank !== 'internal' && !COVERED.has(name) && !(isFile && name === 'encoding'),
  );
  for (const [setting, value] of [
    ...own.map((info) => [info.name, valueOf(appender, info, host)] as const),
    ...foreign,
  ]) {
    const isSecret = isSecretName(setting) || settingsNamed(appender, setting).some(holdsSecret);
    const sentence: Aspect['sentence'] = (name, a, b) =>
      a === HIDDEN || b === HIDDEN
        ? `The ${setting} of ${name} changes.`
        : `The ${setting} of ${name} changes from ${a ? quoted(a) : 'none'} to ${b ? quoted(b) : 'none'}.`;
    const topic = `${foreign.has(setting) ? FOREIGN_SETTING : 'setting'} ${setting}`;
    aspects.set(topic, aspect('setting', isSecret ? HIDDEN : value, sentence, value));
  }
  return aspects;
}
