import { findSetting, LOGGER, REPOSITORY, settingsOf, shortName, TYPES, typesFor } from '../../catalog/catalog';
import type { SettingInfo, TypeInfo } from '../../catalog/schema';
import { attributeText, settingAsWritten } from '../../config/elements';
import type { Component, Setting } from '../../config/model';
import { isParamTag } from '../../config/tags';
import { shortNameOf } from '../../config/values';
import { respellSetting } from '../../editing/settings';
import { listOf } from '../../text/phrase';
import { remembering } from '../../text/remembering';
import type { Range } from '../../xml/range';
import { renameElement } from '../../xml/splice-elements';
import { childElements, type XmlElement } from '../../xml/tree';
import { oncePerCheck, type RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe, type Fix } from '../framework/fix';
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

/** What the advice needs to know of the catalog and of a setting's neighbours. Thousands of settings may ask the same. */
const factsIn = oncePerCheck(({ host }) => {
  const settingsOfType = remembering((type: TypeInfo) => settingsOf(type, host));
  return {
    settingsOfType,
    typesWith: remembering((name: string) =>
      TYPES.filter((type) => !type.internal && findSetting(settingsOfType(type), name)),
    ),
    /** The names that an object's elements set, in lower case, and one element for each name that its type knows. */
    settingsIn: remembering(({ settings }: Component) => ({
      names: new Set(settings.map(({ info, name }) => (info?.name ?? name).toLowerCase())),
      known: [...new Map(settings.filter(({ info }) => info).map((setting) => [setting.name, setting])).values()],
    })),
    /** Each child as its tag with its `name`, and as its tag with its `ref`. */
    childrenOf: remembering(
      (parent: XmlElement) =>
        new Set(
          childElements(parent).flatMap((child) =>
            ['name', 'ref'].map((key) => `${child.name} ${key}=${attributeText(child, key)}`),
          ),
        ),
    ),
  };
});

/** Advice for one of log4net's own elements that is misplaced or misspelled, and so is taken for a setting. */
function adviseOnStructure(context: RuleContext, { element }: Setting): Advice | undefined {
  const { repairs, configuration } = context;
  const isAtTop = element.parent === configuration.section;
  if (isAtTop && NESTED_ELEMENTS.includes(element.name)) return { advice: 'Move it into <root> or a <logger>.' };
  if (!isAtTop && TOP_LEVEL_ELEMENTS.includes(element.name))
    return { advice: 'Move it out, directly under <log4net>.' };
  const guess = nearest(element.name, isAtTop ? TOP_LEVEL_ELEMENTS : NESTED_ELEMENTS);
  if (!guess || guess.name === element.name) return undefined;
  const rename = repairs.custom(`Rename it to ${guess.name}`, () => renameElement(element, guess.name));
  // A second root, logger or appender of one name would replace or hide the first.
  const key = isAtTop ? 'name' : 'ref';
  const siblings = factsIn(context).childrenOf(element.parent ?? element);
  const hasTwin = siblings.has(`${guess.name} ${key}=${attributeText(element, key)}`);
  const isComplete = guess.name === 'root' || attributeText(element, key) !== '';
  // A reference in an appender could close a circle, or stand where none is allowed.
  const isInAppender = element.parent?.name === 'appender';
  const isSafe = guess.certain && isComplete && !hasTwin && !isInAppender;
  return { advice: `Write <${guess.name}>.`, fixes: [safe(rename, isSafe)] };
}

/** log4net only skips an unknown setting, but under its right name a bad value would cost the whole appender. */
function takesValue(info: SettingInfo | undefined, { element }: Setting): boolean {
  const text = settingAsWritten(element).text?.trim() ?? '';
  const type = info?.value;
  if (type?.kind === 'boolean') return /^(true|false)$/i.test(text);
  if (type?.kind === 'integer') return /^-?\d{1,9}$/.test(text);
  if (type?.kind === 'enum') return Object.keys(type.members).includes(text);
  return text !== '' && (type?.kind === 'level' || (type?.kind === 'text' && type.use !== 'regex'));
}

/** Advice for a setting that other types of the same kind have, such as `file` in a DebugAppender. */
function adviseOnWrongType(context: RuleContext, owner: Component, setting: Setting, remove: Fix): Advice | undefined {
  const { host, repairs } = context;
  const { settingsOfType, settingsIn } = factsIn(context);
  const has = (type: TypeInfo, { name }: Setting): boolean => findSetting(settingsOfType(type), name) !== undefined;
  const candidates = (owner.type ? typesFor(owner.type.role, host) : []).filter((type) => has(type, setting));
  if (candidates.length === 0) return undefined;
  // The plainest type that loses none of the other settings is the likeliest.
  const fitting = candidates
    .filter((type) => settingsIn(owner).known.every((other) => has(type, other)))
    .sort((a, b) => a.settings.length - b.settings.length);
  const names = (fitting.length > 0 ? fitting : candidates).slice(0, 2).map(({ name }) => shortName(name));
  const [best] = fitting;
  const owners = `It is a setting of ${listOf(names)}`;
  if (!best) return { advice: `${owners}. Remove it, unless the type is wrong.`, fixes: [remove] };
  const change = repairs.attribute(`Make it a ${shortName(best.name)}`, owner.element, 'type', best.name);
  return { advice: `${owners}, so the type may be wrong. Change the type, or remove it.`, fixes: [change, remove] };
}

function advise(context: RuleContext, range: Range): Advice {
  const { repairs, configuration } = context;
  const { settingsOfType, typesWith, settingsIn } = factsIn(context);
  const found = settingAt(context, range);
  if (!found) return {};
  const { setting, owner, appender } = found;
  const type = owner?.type ?? (setting.element.parent === configuration.section ? REPOSITORY : LOGGER);
  const ownNames = settingsOfType(type)
    .filter(({ rank }) => rank !== 'internal')
    .map(({ name }) => name);
  const remove = repairs.remove(`Remove ${setting.name}`, setting);
  const typesWithSetting = typesWith(setting.name);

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
  // A name that another type has is in the wrong place, and not misspelled.
  const misspelled = typesWithSetting.length === 0 ? nearest(setting.name, ownNames) : undefined;
  const guess = alias && ownNames.includes(alias) ? { name: alias, certain: false } : misspelled;
  if (guess && (!owner || !settingsIn(owner).names.has(guess.name.toLowerCase()))) {
    const rename = repairs.custom(`Rename it to ${guess.name}`, (draft) =>
      respellSetting(draft, setting, guess.name, isParamTag(setting.element)),
    );
    const isSafe = guess.certain && owner !== undefined && takesValue(findSetting(type.settings, guess.name), setting);
    return { advice: `Did you mean ${guess.name}?`, fixes: [safe(rename, isSafe), remove] };
  }
  const wrongType = owner && adviseOnWrongType(context, owner, setting, remove);
  if (wrongType) return wrongType;
  const isInAppender = appender !== undefined && owner === appender;
  if (!isInAppender && typesWithSetting.some(({ role }) => role === 'appender'))
    return { advice: `It belongs ${appender ? 'directly ' : ''}inside an <appender>.`, fixes: [remove] };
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
