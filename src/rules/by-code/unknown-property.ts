import { findSetting, LOGGER, REPOSITORY, settingsOf, shortName, TYPES } from '../../catalog/catalog';
import type { Setting } from '../../config/model';
import { isParamTag } from '../../config/tags';
import { settingsNamed, shortNameOf } from '../../config/values';
import { respellSetting } from '../../editing/settings';
import { listOf } from '../../text/phrase';
import type { Range } from '../../xml/range';
import { renameElement } from '../../xml/splice-elements';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { settingAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';
import { nearest } from '../shared/nearest';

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

const TOP_LEVEL_ELEMENTS = ['appender', 'logger', 'root', 'renderer'];
const NESTED_ELEMENTS = ['appender-ref'];

/** Advice for one of log4net's own elements that is misplaced or misspelled, and so is taken for a setting. */
function adviseOnStructure({ repairs, configuration }: RuleContext, { element }: Setting): Advice | undefined {
  const isAtTop = element.parent === configuration.section;
  if (isAtTop && NESTED_ELEMENTS.includes(element.name)) return { advice: 'Move it into <root> or a <logger>.' };
  if (!isAtTop && TOP_LEVEL_ELEMENTS.includes(element.name))
    return { advice: 'Move it out, directly under <log4net>.' };
  const guess = nearest(element.name, isAtTop ? TOP_LEVEL_ELEMENTS : NESTED_ELEMENTS);
  if (!guess || guess.name === element.name) return undefined;
  const rename = repairs.custom(`Rename it to ${guess.name}`, () => renameElement(element, guess.name));
  return { advice: `Write <${guess.name}>.`, fixes: [safe(rename, guess.certain)] };
}

function advise(context: RuleContext, range: Range): Advice {
  const { repairs, host, configuration } = context;
  const found = settingAt(context, range);
  if (!found) return {};
  const { setting, owner, appender } = found;
  const type = owner?.type ?? (setting.element.parent === configuration.section ? REPOSITORY : LOGGER);
  const ownNames = settingsOf(type, host)
    .filter(({ rank }) => rank !== 'internal')
    .map(({ name }) => name);
  const remove = repairs.remove(`Remove ${setting.name}`, setting);
  const typesWithSetting = TYPES.filter(
    (other) => !other.internal && findSetting(settingsOf(other, host), setting.name),
  );

  const richer =
    owner === appender
      ? typesWithSetting.find(({ name }) => shortName(name) === RICHER_TYPES.get(shortNameOf(appender)))
      : undefined;
  if (appender && richer) {
    const change = repairs.attribute(`Make it a ${shortName(richer.name)}`, appender.element, 'type', richer.name);
    return {
      advice: `Make ${appender.name} a ${shortName(richer.name)}, which has it, or remove it.`,
      fixes: [change, remove],
    };
  }
  const structure = adviseOnStructure(context, setting);
  if (structure) return structure;
  const alias = OTHER_NAMES.get(setting.name.toLowerCase());
  const guess = alias && ownNames.includes(alias) ? { name: alias, certain: false } : nearest(setting.name, ownNames);
  if (guess && (!owner || settingsNamed(owner, guess.name).length === 0)) {
    const rename = repairs.custom(`Rename it to ${guess.name}`, (draft) =>
      respellSetting(draft, setting, guess.name, isParamTag(setting.element)),
    );
    // A name that another type has may be in the wrong place, and not misspelled.
    return {
      advice: `Did you mean ${guess.name}?`,
      fixes: [safe(rename, guess.certain && typesWithSetting.length === 0), remove],
    };
  }
  if (!appender && typesWithSetting.some(({ role }) => role === 'appender'))
    return { advice: 'It belongs inside an <appender>.', fixes: [remove] };
  const others = typesWithSetting.slice(0, 2).map(({ name }) => shortName(name));
  return { advice: others.length > 0 ? `It belongs in a ${listOf(others, 'or')}.` : 'Remove it.', fixes: [remove] };
}

export const unknownProperty = defineRule({
  code: 'unknown-property',
  topic: 'settings',
  severity: 'error',
  summary: 'The type has no such setting, so log4net skips it.',
  explanation:
    'log4net matches each child element to a property of the object that holds it, or to an `Add` method, without ' +
    'regard to letter case. When there is none, it skips the element, and the setting that was meant keeps its ' +
    'default. The name is usually misspelled, or belongs to another type or another logging library.',
  examples: {
    faulty: appenderConfig('ConsoleAppender', '<treshold value="WARN" />'),
    sound: appenderConfig('ConsoleAppender', '<threshold value="WARN" />'),
  },
  advise,
});
