import type { Role, SettingInfo, Starter, TextUse, ValueType } from '../schema';

type Extras = Partial<Pick<SettingInfo, 'default' | 'defaultWith' | 'repeats' | 'rank' | 'requires'>>;
type EnumType = Extract<ValueType, { kind: 'enum' }>;
type IntegerType = Extract<ValueType, { kind: 'integer' }>;

/** Marks a setting that comes first in a form. */
export const COMMON = { rank: 'common' } as const;

export const TEXT: ValueType = { kind: 'text' };
export const BOOLEAN: ValueType = { kind: 'boolean' };
export const LEVEL: ValueType = { kind: 'level' };
export const ENCODING: ValueType = { kind: 'encoding' };
export const ADDRESS: ValueType = { kind: 'address' };
export const TYPE_NAME: ValueType = { kind: 'typeName' };
export const PORT: ValueType = integer({ min: 0, max: 65_535 });
export const PATTERN_LAYOUT = 'log4net.Layout.PatternLayout';

export function text(use: TextUse): ValueType {
  return { kind: 'text', use };
}

export function integer(bounds: Partial<IntegerType> = {}): ValueType {
  return { kind: 'integer', width: 'int32', ...bounds };
}

/** An enum whose members, separated by spaces, are numbered from 0 in the order given. */
export function sequence(names: string): ValueType {
  return { kind: 'enum', members: Object.fromEntries(names.split(' ').map((name, index) => [name, index])) };
}

/** An enum whose members have the given numbers. */
export function choice(members: Record<string, number>): ValueType {
  return { kind: 'enum', members };
}

/** An enum whose members can be combined with commas. */
export function flags(members: Record<string, number>, requires?: EnumType['requires']): ValueType {
  return { kind: 'enum', members, flags: true, requires };
}

export function object(role: Role, type?: string): ValueType {
  return type ? { kind: 'object', role, type } : { kind: 'object', role };
}

export function setting<Name extends string>(
  name: Name,
  label: string,
  value: ValueType,
  help: string,
  extras?: Extras,
): SettingInfo<Name> {
  return { name, label, value, help, ...extras };
}

/** A property that log4net lets a config set although it is meant for its own code. */
export function internal<Name extends string>(
  name: Name,
  value: ValueType = { kind: 'opaque' },
  extras?: Extras,
): SettingInfo<Name> {
  return setting(name, name, value, 'Meant for log4net itself or for code, not for a config.', {
    rank: 'internal',
    ...extras,
  });
}

/** Starters that each set one plain value. */
export function values(pairs: Record<string, string>): Starter[] {
  return Object.entries(pairs).map(([name, value]) => ({ name, value }));
}

export function patternLayout(pattern = '%date [%thread] %-5level %logger - %message%newline'): Starter {
  return { name: 'layout', type: PATTERN_LAYOUT, children: values({ conversionPattern: pattern }) };
}
