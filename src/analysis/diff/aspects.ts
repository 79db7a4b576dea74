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
import { appenderKindOf } from '../../engine/appenders/kinds';
import { encodingFor } from '../../engine/appenders/network';
import { simulate } from '../../engine/simulate';
import { livePathOf, startDateOf } from '../rolling/rolled-names';
import { isolated } from '../routing/isolate';
import { plainAspect, type Aspect } from './aspect';
import { retentionOf } from './retention';
import { foreignValuesOf, printsException, signatureOf, valueOf } from './signature';

/**
 * These settings are not compared one by one, because their effects show in the routing, the buffering, the format or
 * the file.
 */
const COMPARED_ELSEWHERE = new Set(
  `threshold filter layout bufferSize lossy evaluator lossyEvaluator fix file appendToFile rollingStyle maximumFileSize
  maxFileSize maxSizeRollBackups datePattern staticLogFileName preserveLogFileNameExtension countDirection
  dateTimeStrategy`.split(/\s+/),
);

const SAMPLE_EVENT = { logger: 'Shop.Orders', level: 'ERROR', message: 'Order 17 failed' };
const MAX_QUOTED_LENGTH = 200;

/** Quotes a text for a sentence, or gives `whenEmpty` if there is none. */
function quoted(text: string | undefined, whenEmpty: string): string {
  if (!text) return whenEmpty;
  return JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}

/** What the appender puts out for a sample event, with the system's line end as \n. */
function sampleOf({ configuration, host }: LoadedConfig, appender: AppenderConfig): string {
  const { outputs } = simulate(isolated(configuration, appender), { version: 1, steps: [{ log: SAMPLE_EVENT }] }, host);
  const entries = outputs.find(({ name }) => name === appender.name)?.entries ?? [];
  const isRows = appenderKindOf(appender).medium === 'rows';
  const texts = entries.map(({ text, fields }) => {
    if (!isRows || !fields?.length) return text;
    const columns = fields.map((field) => field.join('='));
    return columns.sort().join(', ');
  });
  return texts.join('').replaceAll(newlineOf(host), '\n');
}

function formatAspect(config: LoadedConfig, appender: AppenderConfig): Aspect {
  const { host } = config;
  const layout = objectOf(appender, 'layout');
  const sample = sampleOf(config, appender);
  const writesHeaderAndFooter = ['file', 'mail'].includes(appenderKindOf(appender).medium);
  const signature = layout ? signatureOf(layout, host) : '';
  const dropsExceptions = layout && !flagOf(layout, 'ignoresException', host) && !printsException(layout, host);
  const headerAndFooter =
    layout && writesHeaderAndFooter ? ['header', 'footer'].map((name) => textOf(layout, name, host) ?? '') : [];
  const key = [signature, dropsExceptions, ...headerAndFooter].join('\0').replaceAll(newlineOf(host), '\n') + sample;
  const written = `${(layout && textOf(layout, 'conversionPattern', host)) ?? signature}${dropsExceptions ? ', without exceptions' : ''}`;
  return {
    kind: 'format',
    key,
    shown: written,
    sample,
    sentence(name, before, after) {
      if (before.sample === after.sample)
        return `The layout of ${name} changes from ${before.shown} to ${after.shown}.`;
      return `${name} prints an event as ${quoted(after.sample, 'nothing')} in place of ${quoted(before.sample, 'nothing')}.`;
    },
  };
}

/** Examples of the names that an appender gives to its rolled files, without their folder. */
function backupNames(appender: AppenderConfig, base: string, host: Host): string[] {
  if (appender.type?.name !== ROLLING_APPENDER) return [];
  const rolling = rollingSettings(appender, host);
  const date = startDateOf(appender, host);
  const withoutFolder = (path: string): string => path.slice(getDirectoryName(base, host).length).replace(/^[\\/]/, '');
  const names: string[] = [];
  if (date && rolling.fixedName) names.push(withoutFolder(withSuffix(base, date, rolling, host)));
  if (rolling.maxBackups !== 0 && (rolling.bySize || !appendsToFile(appender))) {
    const current = withSuffix(base, rolling.fixedName ? '' : date, rolling, host);
    const first = withoutFolder(withSuffix(current, '.1', rolling, host));
    names.push(`${first} (${rolling.countsUp ? 'oldest' : 'newest'} first)`);
  }
  return names;
}

function fileAspects(appender: AppenderConfig, host: Host): Map<string, Aspect> {
  const base = basePathOf(appender, host) ?? '';
  const path = livePathOf(appender, host) ?? '';
  const hasMark = encodingOf(appender, 'encoding', host)?.preamble.length;
  const encoding = encodingFor({ config: appender, host }).name + (hasMark ? ' with a byte-order mark' : '');
  const retention = retentionOf(appender, host);
  const aspects = new Map([
    [
      'path',
      plainAspect(
        'file',
        path,
        (name, old, now) => `${name} writes to ${now} in place of ${old}.`,
        pathKey(path, host),
      ),
    ],
    ['encoding', plainAspect('file', encoding, (name, old, now) => `${name} writes ${now} in place of ${old}.`)],
    ['retention', plainAspect('retention', retention, (name, old, now) => `${name} now ${now}. (Before: ${old}.)`)],
  ]);
  const backups = backupNames(appender, base, host);
  if (backups.length > 0) {
    // The key leaves out the file's own name, because a change of that is already reported as a change of the path.
    const key = backups.join().toLowerCase().replaceAll(getFileNameWithoutExtension(base, host).toLowerCase(), '');
    const sentence = (name: string, old: string, now: string): string =>
      `Rolled files of ${name} get names such as ${now}, in place of ${old}.`;
    aspects.set('backups', plainAspect('file', backups.join(' and '), sentence, key));
  }
  return aspects;
}

function holdsSecret({ name, resolved = '', component }: Setting): boolean {
  return isSecretName(name) || secretsWithin(resolved).length > 0 || (component?.settings.some(holdsSecret) ?? false);
}

function settingAspect(appender: AppenderConfig, setting: string, value: string): Aspect {
  const isSecret = isSecretName(setting) || settingsNamed(appender, setting).some(holdsSecret);
  return {
    kind: 'setting',
    key: value,
    shown: isSecret ? '' : value,
    isSecret,
    sentence(name, before, after) {
      if (before.isSecret || after.isSecret) return `The ${setting} of ${name} changes.`;
      return `The ${setting} of ${name} changes from ${quoted(before.shown, 'none')} to ${quoted(after.shown, 'none')}.`;
    },
  };
}

/** Everything that an appender does with the events that reach it, by topic. */
export function aspectsOf(config: LoadedConfig, appender: AppenderConfig): Map<string, Aspect> {
  const { host } = config;
  const { type, typeName } = appender;
  const isFile = appenderKindOf(appender).medium === 'file';
  const kind = isFile ? 'file appender' : shortName(type?.name ?? typeName);
  const aspects = new Map<string, Aspect>(isFile ? fileAspects(appender, host) : []);
  aspects.set(
    'type',
    plainAspect('appender', kind, (name, old, now) => `${name} is a ${now} in place of a ${old}.`),
  );
  aspects.set('format', formatAspect(config, appender));
  const known = (type ? settingsOf(type, host) : APPENDER_SETTINGS).filter(
    ({ name, rank }) => rank !== 'internal' && !COMPARED_ELSEWHERE.has(name) && !(isFile && name === 'encoding'),
  );
  for (const info of known) {
    aspects.set(`setting ${info.name}`, settingAspect(appender, info.name, valueOf(appender, info, host)));
  }
  for (const [name, value] of foreignValuesOf(appender, host)) {
    aspects.set(`foreign ${name}`, { ...settingAspect(appender, name, value), isForeign: true });
  }
  return aspects;
}
