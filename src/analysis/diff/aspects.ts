import { findSetting, settingsOf, shortName } from '../../catalog/catalog';
import { APPENDER_SETTINGS } from '../../catalog/types/shared-settings';
import { newlineOf, type Host } from '../../config/host';
import type { AppenderConfig, Component, LoadedConfig, Setting } from '../../config/model';
import { notSimulated } from '../../config/pattern-parts';
import { flagOf, objectOf, settingsNamed, shortNameOf, textOf } from '../../config/values';
import { isSecretName, secretsWithin } from '../../editing/secrets';
import { fixFlagsOf } from '../../engine/appenders/buffer';
import { appenderKindOf } from '../../engine/appenders/kinds';
import { fixNamesOf } from '../../engine/event';
import { simulate } from '../../engine/simulate';
import { isolated } from '../routing/isolate';
import { applicationAspects } from './application';
import { plainAspect, type Aspect } from './aspect';
import { encodingAspect, fileAspects } from './file-aspects';
import { patternStringFormula } from './formulas';
import { foreignValuesOf, printsException, signatureOf, typeKeyOf, valueOf } from './signature';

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
/** The mark for what is not simulated is the studio's own, so what an encoding makes of its brackets is no change. */
const ENCODED_MARK = /(?:\\u27e8|\?)([^\s?]+): not simulated(?:\\u27e9|\?)/g;
const MAX_QUOTED_LENGTH = 200;

/** Quotes a text for a sentence, or gives `whenEmpty` if there is none. */
export function quoted(text: string | undefined, whenEmpty: string): string {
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
  return texts
    .join('')
    .replaceAll(newlineOf(host), '\n')
    .replace(ENCODED_MARK, (_, what: string) => notSimulated(what));
}

/** The header and the footer as patterns. Only a DynamicPatternLayout takes them as such. */
function frameOf(layout: Component, host: Host): string[] {
  return ['header', 'footer'].map((name) => {
    const text = textOf(layout, name, host) ?? '';
    const isPattern = shortNameOf(layout) === 'DynamicPatternLayout';
    return isPattern ? patternStringFormula(text, undefined, host) : text.replaceAll('%', '%%');
  });
}

function formatAspect(config: LoadedConfig, appender: AppenderConfig, acrossSystems: boolean): Aspect {
  const { host } = config;
  const layout = objectOf(appender, 'layout');
  const sample = sampleOf(config, appender);
  const writesHeaderAndFooter = ['file', 'mail', 'foreign'].includes(appenderKindOf(appender).medium);
  const signature = layout ? signatureOf(layout, host) : '';
  const dropsExceptions = layout?.type && !flagOf(layout, 'ignoresException', host) && !printsException(layout, host);
  const headerAndFooter = layout && writesHeaderAndFooter ? frameOf(layout, host) : [];
  const exact = [signature, Boolean(dropsExceptions), ...headerAndFooter].join('\0');
  // Between two systems, the change of the line end is reported once for all appenders.
  const key = (acrossSystems ? exact.replaceAll(newlineOf(host), '\n') : exact) + sample;
  const written = `${(layout && textOf(layout, 'conversionPattern', host)) ?? signature}${dropsExceptions ? ', without exceptions' : ''}`;
  return {
    kind: 'format',
    key,
    shown: written,
    sample,
    sentence(name, before, after) {
      if (before.sample === after.sample && before.shown === after.shown)
        return `The layout of ${name} keeps its pattern, and changes in its header, its footer or a converter.`;
      if (before.sample === after.sample)
        return `The layout of ${name} changes from ${before.shown} to ${after.shown}.`;
      return `${name} prints an event as ${quoted(after.sample, 'nothing')} in place of ${quoted(before.sample, 'nothing')}.`;
    },
  };
}

export function holdsSecret({ name, text = '', resolved = text, component }: Setting): boolean {
  return isSecretName(name) || secretsWithin(resolved).length > 0 || (component?.settings.some(holdsSecret) ?? false);
}

function settingAspect(appender: AppenderConfig, setting: string, value: string | undefined): Aspect {
  const isSecret = isSecretName(setting) || settingsNamed(appender, setting).some(holdsSecret);
  return {
    kind: 'setting',
    key: JSON.stringify(value ?? null),
    shown: isSecret ? '' : (value ?? ''),
    isSecret,
    sentence(name, before, after) {
      if (before.isSecret || after.isSecret) return `The ${setting} of ${name} changes.`;
      if (before.shown === after.shown)
        return `The ${setting} of ${name} is empty in one config, and not set in the other.`;
      return `The ${setting} of ${name} changes from ${quoted(before.shown, 'none')} to ${quoted(after.shown, 'none')}.`;
    },
  };
}

/** Everything that an appender does with the events that reach it, by topic. */
export function aspectsOf(config: LoadedConfig, appender: AppenderConfig, acrossSystems: boolean): Map<string, Aspect> {
  const { host } = config;
  const { type, typeName } = appender;
  const isFile = appenderKindOf(appender).medium === 'file';
  const kind = isFile ? 'file appender' : type ? shortName(type.name) : typeName;
  const aspects = new Map<string, Aspect>(isFile ? fileAspects(appender, host) : []);
  aspects.set(
    'type',
    plainAspect('appender', kind, (name, old, now) => `${name} is a ${now} in place of a ${old}.`, typeKeyOf(kind)),
  );
  aspects.set('format', formatAspect(config, appender, acrossSystems));
  const known = (type ? settingsOf(type, host) : APPENDER_SETTINGS).filter(
    ({ name, rank }) => rank !== 'internal' && !COMPARED_ELSEWHERE.has(name) && name !== 'encoding',
  );
  for (const info of known) {
    aspects.set(`setting ${info.name}`, settingAspect(appender, info.name, valueOf(appender, info, host)));
  }
  if (type && findSetting(type.settings, 'encoding')) aspects.set('encoding', encodingAspect(appender, host, isFile));
  if (shortNameOf(appender) === 'MemoryAppender')
    aspects.set('setting fix', settingAspect(appender, 'fix', fixNamesOf(fixFlagsOf(appender)).join(', ')));
  for (const [topic, aspect] of applicationAspects(config, appender)) aspects.set(topic, aspect);
  for (const [name, value] of foreignValuesOf(appender, host)) {
    aspects.set(`foreign ${name}`, { ...settingAspect(appender, name, value), isForeign: true });
  }
  return aspects;
}
