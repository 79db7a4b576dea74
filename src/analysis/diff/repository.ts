import { attributeText } from '../../config/elements';
import type { LoadedConfig } from '../../config/model';
import type { Change } from './change';
import { formulaOf } from './formulas';

const ENDINGS = { throws: 'ends with an exception', dies: 'kills the application' };
const UPDATES = { merge: 'Merge', overwrite: 'Overwrite' };

/** What the config sets apart from loggers' levels and appenders, by the words that start its sentence. */
function topicsOf({ configuration, host }: LoadedConfig): Map<string, string> {
  const { update, debug, abort, section, levels } = configuration;
  const topics = new Map([
    ['On a reload, update', UPDATES[update]],
    ["log4net's internal debugging", debug ? 'on' : 'off'],
    ['The configSource', (section && attributeText(section, 'configSource')) || 'none'],
  ]);
  if (abort) topics.set('The fault that stops the reading', `one that ${ENDINGS[abort.kind]}`);
  for (const [key, { value, displayName }] of levels)
    topics.set(`The level ${key}`, `${value}, printed as ${displayName}`);
  for (const [key, value] of host.appSettings)
    if (/^log4net\./i.test(key)) topics.set(`The appSetting ${key.toLowerCase()}`, `"${value}"`);
  return topics;
}

/** Of two renderers for one class, the later wins. */
function renderersOf({ configuration }: LoadedConfig): string {
  const byClass = new Map<string, string>();
  for (const { renderedClass, renderingClass, origin } of configuration.renderers) {
    const text = `${renderingClass} for ${renderedClass}`;
    byClass.set(origin === 'unknown' ? text : (renderedClass.split(',')[0] ?? '').trim().toLowerCase(), text);
  }
  return [...byClass.values()].sort().join('; ') || 'none';
}

/** The settings of the repository and its loggers whose effect the studio does not follow, such as a logger factory. */
function otherSettingsOf(config: LoadedConfig): string {
  const { settings, loggers } = config.configuration;
  const followed = ['level', 'threshold', 'additivity'];
  const texts = [{ name: undefined, settings }, ...loggers].flatMap((owner) =>
    owner.settings.flatMap((setting) => {
      const { info, value } = setting;
      return info && value && !followed.includes(info.name)
        ? JSON.stringify([owner.name, info.name, formulaOf(setting, config)])
        : [];
    }),
  );
  return texts.sort().join();
}

export function repositoryChanges(before: LoadedConfig, after: LoadedConfig): Change[] {
  const old = topicsOf(before);
  const now = topicsOf(after);
  const changes = [...new Set([...old.keys(), ...now.keys()])]
    .filter((topic) => old.get(topic) !== now.get(topic))
    .map((topic): Change => ({
      kind: 'setting',
      text: `${topic} changes from ${old.get(topic) ?? 'none'} to ${now.get(topic) ?? 'none'}.`,
    }));
  const [oldRenderers, newRenderers] = [before, after].map(renderersOf);
  if (oldRenderers !== newRenderers)
    changes.push({ kind: 'format', text: `The renderers change from ${oldRenderers} to ${newRenderers}.` });
  if (otherSettingsOf(before) !== otherSettingsOf(after))
    changes.push({
      kind: 'undecided',
      text: 'A setting of <log4net> or of a logger changes whose effect the studio does not follow.',
    });
  return changes;
}
