import { expandsVariables } from '../shared/windows-variables';
import { canServeAs, typesFor } from '../../catalog/catalog';
import type { SettingInfo } from '../../catalog/schema';
import type { Setting } from '../../config/model';
import { resolveType } from '../../config/type-names';
import { settingsNamed } from '../../config/values';
import { encloses, type Range } from '../../xml/range';
import { attributeOf } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { rollingConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { settingAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';
import { nearest, type Guess } from '../shared/nearest';
import { replaceValue } from '../shared/replace';
import { adviseOnUnsetValue } from '../shared/unset-values';

/** Words that people write, with the value that log4net wants for each. */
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

/** Drops the signs that group thousands. The comma of `1,5` is not one of them. */
const ungrouped = (text: string): string => text.replace(/(?<=\d)[,_ ](?=\d{3}(?!\d))/g, '');

/** Rewrites a size such as `10M` or `1.5 GB` in a form that log4net reads. */
function sizeMeant(text: string): string | undefined {
  const [, amount = '', unit = ''] = /^\s*(\d+(?:[.,]\d+)?)\s*([KMG])i?B?\s*$/i.exec(ungrouped(text)) ?? [];
  const power = 'KMG'.indexOf(unit.toUpperCase());
  const number = Number(amount.replace(',', '.'));
  if (!unit) return undefined;
  return Number.isInteger(number) ? `${number}${'KMG'[power]}B` : `${Math.round(number * 1024 ** power)}KB`;
}

/** The values to offer in place of `text`. Without `info`, it stands in an attribute of a logger or of `<log4net>`. */
function choicesFor(info: SettingInfo | undefined, text: string, isUpdate: boolean): string[] {
  const type = info?.value;
  if (!type) return isUpdate ? ['Merge', 'Overwrite'] : ['true', 'false'];
  if (type.kind === 'boolean') return ['true', 'false'];
  if (type.kind === 'enum') return Object.keys(type.members);
  if (type.kind === 'encoding') return ['utf-8'];
  if (type.kind === 'text') return type.use === 'size' ? [sizeMeant(text) ?? '10MB'] : [...(type.choices ?? [])];
  const digits = /^\s*-?\d{1,9}/.exec(ungrouped(text))?.[0];
  return type.kind === 'integer' && digits !== undefined && digits !== text.trim() && !sizeMeant(text) ? [digits] : [];
}

/** Advice for a type that exists, in a setting that takes another kind of type. */
function adviseOnWrongType({ host }: RuleContext, { info, name }: Setting): Advice {
  if (info?.value.kind !== 'object')
    return {
      advice: `Remove the type.${expandsVariables(host) ? ` To take ${name} from the environment, write \${NAME}.` : ''}`,
    };
  const [usual] = typesFor(info.value.role, host);
  return { advice: usual && `Use a type such as ${usual.name}.` };
}

/** Advice for a type's name in the value attribute, as in `<lockingModel value="…+MinimalLock" />`. */
function adviseOnTypeAsValue({ host, repairs }: RuleContext, { element, info, text = '' }: Setting): Advice {
  const value = attributeOf(element, 'value');
  const { origin, type } = resolveType(text, host);
  if (!value || attributeOf(element, 'type') || origin !== 'built-in')
    return { advice: 'Name the type in a type attribute, and leave out value.' };
  const fix = repairs.custom('Write type for value', () => [{ ...value.nameRange, text: 'type' }]);
  const belongsHere = type !== undefined && info?.value.kind === 'object' && canServeAs(type, info.value.role);
  return { advice: `Write type="${text}".`, fixes: [safe(fix, belongsHere)] };
}

/** Picks the choice that was meant. A number that is one character away is another number, so it is never certain. */
function choiceMeant(info: SettingInfo | undefined, text: string, choices: readonly string[]): Guess | undefined {
  const typed = text.trim().toLowerCase();
  const alias = OTHER_VALUES.get(typed);
  if (alias && choices.includes(alias)) return { name: alias, certain: typed !== 'time' };
  const type = info?.value;
  if (type?.kind === 'integer') return undefined;
  if (type?.kind === 'encoding') return /^utf[ _]?8$/.test(typed) ? { name: 'utf-8', certain: true } : undefined;
  if (type?.kind !== 'text' || type.use !== 'size') return nearest(text, choices);
  const size = sizeMeant(text);
  return size === undefined ? undefined : { name: size, certain: /^\d+ ?[kmg](ib)?$/.test(typed) };
}

/** A longer list of fixes would be of no help. */
const MOST_CHOICES = 6;

function adviseOnChoices(context: RuleContext, range: Range, text: string, setting: Setting | undefined): Advice {
  const attributes = context.configuration.section?.attributes ?? [];
  const isUpdate = attributes.some(({ name, valueRange }) => name === 'update' && valueRange.start === range.start);
  const choices = choicesFor(setting?.info, text, isUpdate);
  const guess = choiceMeant(setting?.info, text, choices);
  const offered = new Set([...(guess ? [guess.name] : []), ...(choices.length <= MOST_CHOICES ? choices : [])]);
  const fixes = [
    ...[...offered].map((value) =>
      safe(replaceValue(context, range, value), guess?.certain === true && value === guess.name),
    ),
    setting && context.repairs.remove('Remove it, and use the default', setting),
  ];
  if (guess) return { advice: `Did you mean ${guess.name}?`, fixes };
  if (choices.length === 1) return { advice: `Write a value such as ${choices[0]}.`, fixes };
  return { advice: 'Correct it, or remove it to use the default.', fixes };
}

function advise(context: RuleContext, range: Range): Advice {
  const { repairs } = context;
  const { setting, appender } = settingAt(context, range) ?? {};
  if (!setting) return adviseOnChoices(context, range, context.text.slice(range.start, range.end), undefined);
  const unset = adviseOnUnsetValue(setting);
  if (unset) return unset;

  const { text, info } = setting;
  const typeAttribute = attributeOf(setting.element, 'type');
  if (typeAttribute && encloses(typeAttribute.valueRange, range)) return adviseOnWrongType(context, setting);
  if (text === undefined)
    return { advice: 'Give it a value, or remove it.', fixes: [repairs.remove(`Remove ${setting.name}`, setting)] };
  if (info?.value.kind === 'object') return adviseOnTypeAsValue(context, setting);
  if (appender && info?.name === 'maxFileSize' && sizeMeant(text)) {
    const rename = repairs.intents('Use maximumFileSize', {
      kind: 'renameSetting',
      object: repairs.pathOf(appender),
      setting: 'maxFileSize',
      to: 'maximumFileSize',
    });
    const isOnlyLimit = settingsNamed(appender, 'maximumFileSize').length === 0;
    const isReadable = /^\s*\d+\s*[KMG]B\s*$/i.test(text);
    return { advice: 'Only maximumFileSize takes a unit.', fixes: [safe(rename, isOnlyLimit && isReadable)] };
  }
  return adviseOnChoices(context, range, text, setting);
}

export const invalidValue = defineRule({
  code: 'invalid-value',
  topic: 'settings',
  severity: 'error',
  summary: 'A value does not fit its setting. This usually costs the whole appender.',
  explanation:
    'log4net converts each value to the type of its property, much as `bool.Parse`, `int.Parse` and `Enum.Parse` ' +
    'do. When the conversion throws, log4net usually gives up the whole appender, not just that setting. So one ' +
    'wrong word can switch off a log file.',
  examples: {
    faulty: rollingConfig('<rollingStyle value="Daily" />'),
    sound: rollingConfig('<rollingStyle value="Date" />'),
  },
  inTransform: 'values',
  advise,
});
