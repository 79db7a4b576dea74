import type { Behaviour } from './behaviours';
import type { Target } from './target';

/** What a type can be used as. An `entry` is a plain record that one particular setting takes. */
export type Role =
  | 'appender'
  | 'layout'
  | 'rawLayout'
  | 'filter'
  | 'evaluator'
  | 'lockingModel'
  | 'securityContext'
  | 'errorHandler'
  | 'dateStrategy'
  | 'renderer'
  | 'loggerFactory'
  | 'patternString'
  | 'entry';

/** How a text is read once log4net has it. */
export type TextUse = 'path' | 'pattern' | 'patternString' | 'datePattern' | 'regex' | 'size' | 'secret' | 'multiline';

export type ValueType =
  | { kind: 'text'; use?: TextUse; choices?: readonly string[] }
  | { kind: 'boolean' }
  /** A number outside `min` and `max` is refused by the setting; one outside `width` cannot be parsed. */
  | { kind: 'integer'; width: 'byte' | 'int16' | 'int32' | 'int64'; min?: number; max?: number; unit?: string }
  | { kind: 'enum'; members: Readonly<Record<string, number>>; flags?: boolean }
  | { kind: 'level' }
  | { kind: 'encoding' }
  | { kind: 'address' }
  | { kind: 'typeName' }
  /** A nested element. With `type`, it must be that type, and the element need not name it. */
  | { kind: 'object'; role: Role; type?: string }
  /** Writable, but of a type that no config can make. */
  | { kind: 'opaque' };

export interface SettingInfo {
  /** As compact syntax usually spells it; log4net ignores the case. */
  name: string;
  label: string;
  help: string;
  value: ValueType;
  /** As it would be written in a config; the full type name for an object. Absent when there is none. */
  default?: string;
  /** Another default, for the builds that have the behaviour. */
  defaultWith?: { behaviour: Behaviour; value: string };
  /** Each element adds to a list; otherwise the last one wins. */
  repeats?: boolean;
  /** `common` settings come first in a form. `internal` ones load without an error but are not offered. */
  rank?: 'common' | 'internal';
  /** Only the builds with this behaviour have it. When this is absent, all builds do. */
  requires?: Behaviour;
}

/** A setting that a new object starts with, so that it works at once. `{name}` stands for the appender's name. */
export interface Starter {
  name: string;
  value?: string;
  type?: string;
  children?: readonly Starter[];
  /** Only the builds with this behaviour have it. When this is absent, all builds do. */
  requires?: Behaviour;
}

export type Trait = 'needsLayout' | 'forwards' | 'buffers' | 'writesFile';

export interface TypeInfo {
  /** The full .NET name. */
  name: string;
  label: string;
  help: string;
  role: Role;
  traits?: readonly Trait[];
  settings: readonly SettingInfo[];
  starters?: readonly Starter[];
  /** Only the builds with this behaviour have it. When this is absent, all builds do. */
  requires?: Behaviour;
  /** In builds with this behaviour the type loads but fails on every event, so it is not offered there. */
  failsWith?: Behaviour;
  /** The type loads everywhere but works only here. */
  needsOs?: Target['os'];
  /** A config can name it, but it is of no use there: not offered. */
  internal?: boolean;
}

export interface Level {
  name: string;
  value: number;
  /** What layouts print. */
  displayName: string;
}

export interface ConverterInfo {
  /** The first name is the usual one. Names keep their case. */
  names: readonly [string, ...string[]];
  /** The class behind it, without its namespace: a `<converter>` can give it another name. */
  className: string;
  label: string;
  help: string;
  /** What `{…}` after the name means, with values to offer. */
  option?: { help: string; examples: readonly string[] };
  /** The `fix` flag without which a buffered event loses this field. */
  needsFix?: string;
  /** Only the builds with this behaviour have it. When this is absent, all builds do. */
  requires?: Behaviour;
}
