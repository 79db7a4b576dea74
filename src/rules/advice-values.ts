import type { SettingInfo } from '../catalog/schema';
import { encloses, type Range } from '../xml/range';
import { attributeOf } from '../xml/tree';
import { adviseOnMisfit, adviseOnTypeAsValue } from './advice-types';
import type { Advice, Fix } from './diagnostic';
import { nearest } from './nearest';
import { safe } from './repairs';
import { settingAt, type Scope } from './scope';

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
export function replacing(scope: Scope, range: Range, value: string): Fix {
  const setting = settingAt(scope, range)?.setting;
  const title = `Use ${value}`;
  return setting ? scope.repairs.value(title, setting, value) : { title, edits: () => [{ ...range, text: value }] };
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
