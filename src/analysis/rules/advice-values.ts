import { findSetting, LOGGER, REPOSITORY, settingsOf, shortName, TYPES } from '../../catalog/catalog';
import type { SettingInfo } from '../../catalog/schema';
import { unreadSetting } from '../../config/elements';
import type { Setting } from '../../config/model';
import { settingsNamed, textOf } from '../../config/values';
import { respellSetting, writeValueAttribute } from '../../editing/settings';
import type { Range } from '../../xml/range';
import { renameElement, reorderElements } from '../../xml/splice-elements';
import { attributeOf, childElements } from '../../xml/tree';
import { adviseOnMisfit, adviseOnTypeAsValue } from './advice-types';
import type { Finding, Fix } from './diagnostic';
import { listOf } from '../phrase';
import { nearest } from './nearest';
import { safe } from './repairs';
import { encloses, kindOf, settingAt, type Scope } from './scope';

/** What to add to one of log4net's own complaints. */
export type Advice = { advice?: string } & Partial<Pick<Finding, 'fixes' | 'range' | 'lookup'>>;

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
const OTHER_LEVELS = new Map(
  Object.entries({
    WARNING: 'WARN',
    INFORMATION: 'INFO',
    INFORMATIONAL: 'INFO',
    ERR: 'ERROR',
    DBG: 'DEBUG',
    NONE: 'OFF',
    CRIT: 'CRITICAL',
  }),
);
const OTHER_VALUES = new Map(
  Object.entries({
    yes: 'true',
    on: 'true',
    1: 'true',
    no: 'false',
    off: 'false',
    0: 'false',
    daily: 'Date',
    day: 'Date',
    time: 'Date',
  }),
);

/** Replaces a value, in a setting or in an attribute of a logger or the repository. */
function replacing(scope: Scope, range: Range, value: string): Fix {
  const setting = settingAt(scope, range)?.setting;
  const title = `Use ${value}`;
  return setting ? scope.repairs.value(title, setting, value) : { title, edits: () => [{ ...range, text: value }] };
}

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
    owner === appender ? holders.find(({ name }) => shortName(name) === RICHER_TYPES.get(kindOf(appender))) : undefined;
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

function sizeMeant(text: string): string | undefined {
  const [, amount = '', unit = ''] = /^\s*(\d+(?:[.,]\d+)?)\s*([KMG])i?B?\s*$/i.exec(text) ?? [];
  const power = 'KMG'.indexOf(unit.toUpperCase());
  const number = Number(amount.replace(',', '.'));
  if (!unit) return undefined;
  return Number.isInteger(number) ? `${number}${'KMG'[power]}B` : `${Math.round(number * 1024 ** power)}KB`;
}

function choicesFor(info: SettingInfo | undefined, text: string, isUpdate: boolean): string[] {
  const type = info?.value;
  if (!type) return isUpdate ? ['Merge', 'Overwrite'] : ['true', 'false'];
  if (type.kind === 'boolean') return ['true', 'false'];
  if (type.kind === 'enum') return Object.keys(type.members);
  if (type.kind === 'encoding') return ['utf-8'];
  if (type.kind === 'text') return type.use === 'size' ? [sizeMeant(text) ?? '10MB'] : [...(type.choices ?? [])];
  const digits = /^\s*-?\d{1,9}/.exec(text.replace(/[,_ ]/g, ''))?.[0];
  return type.kind === 'integer' && digits !== undefined && digits !== text.trim() && !sizeMeant(text) ? [digits] : [];
}

export function adviseOnValue(scope: Scope, range: Range): Advice {
  const { repairs, configuration } = scope;
  const { setting, appender } = settingAt(scope, range) ?? {};
  const typeAttribute = setting && attributeOf(setting.element, 'type');
  if (typeAttribute && encloses(typeAttribute.valueRange, range)) return adviseOnMisfit(scope, setting);
  if (setting && setting.text === undefined)
    return { advice: 'Give it a value, or remove it.', fixes: [repairs.remove(`Remove ${setting.name}`, setting)] };
  const text = setting?.text ?? scope.text.slice(range.start, range.end);
  if (setting?.info?.value.kind === 'object') return adviseOnTypeAsValue(scope, setting);
  if (setting && appender && setting.info?.name === 'maxFileSize' && sizeMeant(text)) {
    const rename = repairs.intents('Use maximumFileSize', {
      kind: 'renameSetting',
      object: repairs.pathOf(appender),
      setting: 'maxFileSize',
      to: 'maximumFileSize',
    });
    return { advice: 'Only maximumFileSize takes a unit.', fixes: [safe(rename, /B\s*$/i.test(text))] };
  }
  const isUpdate = configuration.section?.attributes.some(
    ({ name, valueRange }) => name === 'update' && valueRange.start === range.start,
  );
  const choices = choicesFor(setting?.info, text, isUpdate === true);
  const alias = OTHER_VALUES.get(text.trim().toLowerCase());
  const guess = alias && choices.includes(alias) ? { name: alias, certain: true } : nearest(text, choices);
  const offered = [...new Set([...(guess ? [guess.name] : []), ...(choices.length <= 6 ? choices : [])])];
  const remove = setting && repairs.remove('Remove it, and use the default', setting);
  return {
    advice: guess
      ? `Did you mean ${guess.name}?`
      : choices.length === 1
        ? `Write a value such as ${choices[0]}.`
        : 'Correct it, or remove it to use the default.',
    fixes: [
      ...offered.map((value) => safe(replacing(scope, range, value), guess?.certain === true && value === guess.name)),
      remove,
    ],
  };
}

export function adviseOnLevel(scope: Scope, range: Range): Advice {
  const { configuration, host, repairs } = scope;
  const setting = settingAt(scope, range)?.setting;
  const typed = setting ? (setting.resolved ?? '') : scope.text.slice(range.start, range.end);
  const name = typed.trim().toUpperCase();
  if (setting && setting.text === undefined) {
    const content = unreadSetting(setting.element).text?.trim();
    const level = content && configuration.levels.has(content.toUpperCase()) ? content : 'INFO';
    const fix = repairs.custom(`Write value="${level}"`, (draft) => writeValueAttribute(draft, setting.element, level));
    return { advice: `Write it as <${setting.name} value="${level}" />.`, fixes: [safe(fix, level === content)] };
  }
  if (name === '' || typed === 'inherited')
    return { advice: 'Give it a level such as INFO.', fixes: [replacing(scope, range, 'INFO')] };
  if (setting?.text?.includes('${') && setting.resolved === setting.text)
    return { advice: `A logger's <level> takes no variables. Write <param name="Level" value="${setting.text}" />.` };

  const declaration = configuration.settings.find(
    ({ component }) => component && textOf(component, 'name', host)?.toUpperCase() === typed.toUpperCase(),
  );
  if (declaration && configuration.section) {
    const places = childElements(configuration.section);
    const order = [declaration.element, ...places.filter((element) => element !== declaration.element)];
    const move = repairs.custom(`Move the declaration of ${typed} to the top`, (draft) =>
      reorderElements(draft, places, order),
    );
    return { advice: 'It is declared further down: move that above its first use.', fixes: [safe(move)] };
  }
  const alias = OTHER_LEVELS.get(name);
  const guess = alias ? { name: alias, certain: true } : nearest(name, [...configuration.levels.keys()]);
  const declare =
    /^\w+$/.test(typed) &&
    repairs.intents(`Declare ${typed} between INFO and WARN`, { kind: 'setCustomLevel', name: typed, value: '45000' });
  return {
    advice: guess ? `Did you mean ${guess.name}?` : 'Use one level, such as INFO, or declare this one at the top.',
    fixes: [guess && safe(replacing(scope, range, guess.name), guess.certain), declare],
  };
}
