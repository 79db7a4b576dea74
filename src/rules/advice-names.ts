import { findSetting, LOGGER, REPOSITORY, settingsOf, shortName, TYPES } from '../catalog/catalog';
import type { Setting } from '../config/model';
import { settingsNamed, shortNameOf } from '../config/values';
import { respellSetting } from '../editing/settings';
import { listOf } from '../text/phrase';
import type { Range } from '../xml/range';
import { renameElement } from '../xml/splice-elements';
import type { Advice } from './diagnostic';
import { nearest } from './nearest';
import { safe } from './repairs';
import { settingAt, type Scope } from './scope';

/** What other logging libraries call a setting. */
const OTHER_NAMES = new Map(
  Object.entries({
    level: 'threshold',
    minlevel: 'levelMin',
    maxlevel: 'levelMax',
    filename: 'file',
    path: 'file',
    append: 'appendToFile',
    pattern: 'conversionPattern',
    maxbackupindex: 'maxSizeRollBackups',
    threshold: 'level',
    priority: 'threshold',
  }),
);
/** The type that does the same job with more settings. */
const RICHER_TYPES = new Map([
  ['FileAppender', 'RollingFileAppender'],
  ['ConsoleAppender', 'ManagedColoredConsoleAppender'],
  ['ForwardingAppender', 'BufferingForwardingAppender'],
]);

function adviseOnStructure({ repairs, configuration }: Scope, setting: Setting): Advice | undefined {
  const { element } = setting;
  const [atTop, inside] = [['appender', 'logger', 'root', 'renderer'], ['appender-ref']];
  const isAtTop = element.parent === configuration.section;
  if ((isAtTop ? inside : atTop).includes(element.name))
    return { advice: isAtTop ? 'Move it into <root> or a <logger>.' : 'Move it out, directly under <log4net>.' };
  const guess = nearest(element.name, isAtTop ? atTop : inside);
  if (!guess || guess.name === element.name) return undefined;
  return {
    advice: `Write <${guess.name}>.`,
    fixes: [
      safe(
        repairs.custom(`Rename it to ${guess.name}`, () => renameElement(element, guess.name)),
        guess.certain,
      ),
    ],
  };
}

export function adviseOnProperty(scope: Scope, range: Range): Advice {
  const { repairs, host, configuration } = scope;
  const found = settingAt(scope, range);
  if (!found) return {};
  const { setting, owner, appender } = found;
  const type = owner?.type ?? (setting.element.parent === configuration.section ? REPOSITORY : LOGGER);
  const own = settingsOf(type, host)
    .filter(({ rank }) => rank !== 'internal')
    .map(({ name }) => name);
  const remove = repairs.remove(`Remove ${setting.name}`, setting);
  const holders = TYPES.filter((other) => !other.internal && findSetting(settingsOf(other, host), setting.name));

  const richer =
    owner === appender
      ? holders.find(({ name }) => shortName(name) === RICHER_TYPES.get(shortNameOf(appender)))
      : undefined;
  if (appender && richer) {
    const change = repairs.attribute(`Make it a ${shortName(richer.name)}`, appender.element, 'type', richer.name);
    return {
      advice: `Make ${appender.name} a ${shortName(richer.name)}, which has it, or remove it.`,
      fixes: [change, remove],
    };
  }
  const structure = adviseOnStructure(scope, setting);
  if (structure) return structure;
  const alias = OTHER_NAMES.get(setting.name.toLowerCase());
  const guess = alias && own.includes(alias) ? { name: alias, certain: false } : nearest(setting.name, own);
  if (guess && (!owner || settingsNamed(owner, guess.name).length === 0)) {
    const rename = repairs.custom(`Rename it to ${guess.name}`, (draft) =>
      respellSetting(draft, setting, guess.name, setting.element.localName === 'param'),
    );
    return {
      advice: `Did you mean ${guess.name}?`,
      fixes: [safe(rename, guess.certain && holders.length === 0), remove],
    };
  }
  if (!appender && holders.some(({ role }) => role === 'appender'))
    return { advice: 'It belongs inside an <appender>.', fixes: [remove] };
  const others = holders.slice(0, 2).map(({ name }) => shortName(name));
  return { advice: others.length > 0 ? `It belongs in a ${listOf(others, 'or')}.` : 'Remove it.', fixes: [remove] };
}
