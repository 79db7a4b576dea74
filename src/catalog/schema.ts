import type { Behaviour } from './behaviours/behaviours';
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
  /** A member that is named in `requires` is only in the builds with that behaviour. */
  | {
      kind: 'enum';
      members: Readonly<Record<string, number>>;
      flags?: boolean;
      requires?: Readonly<Record<string, Behaviour>>;
    }
  | { kind: 'level' }
  | { kind: 'encoding' }
  | { kind: 'address' }
  | { kind: 'typeName' }
  /** A nested element. With `type`, it must be that type, and the element need not name it. */
  | { kind: 'object'; role: Role; type?: string }
  /** A property that can be set, but only to an object that no config can make. */
  | { kind: 'opaque' };

/** One setting of a type. The compiler collects each entry's `Name` into `SettingName`. */
export interface SettingInfo<Name extends string = string> {
  /** The name as a config usually spells it in an element's name; log4net ignores the case. */
  name: Name;
  label: string;
  help: string;
  value: ValueType;
  /** The default as a config would write it, or for an object its full type name. Absent when there is none. */
  default?: string;
  /** Another default, for the builds that have the behaviour. */
  defaultWith?: { behaviour: Behaviour; value: string };
  /** Whether each element of this name adds to a list. Otherwise the last element wins. */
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
  /** Another value, for the builds that have the behaviour. */
  valueWith?: { behaviour: Behaviour; value: string };
  type?: string;
  children?: readonly Starter[];
  /** Only the builds with this behaviour have it. When this is absent, all builds do. */
  requires?: Behaviour;
}

export type Trait = 'needsLayout' | 'forwards' | 'buffers' | 'writesFile';

/** A class of log4net that a config can name. `Setting` is the union of the names of its settings. */
export interface TypeInfo<Setting extends string = string> {
  /** The full .NET name. */
  name: string;
  label: string;
  help: string;
  role: Role;
  traits?: readonly Trait[];
  settings: readonly SettingInfo<Setting>[];
  starters?: readonly Starter[];
  /** Only the builds with this behaviour have it. When this is absent, all builds do. */
  requires?: Behaviour;
  /** In builds with this behaviour the type loads but fails on every event, so it is not offered there. */
  failsWith?: Behaviour;
  /** The type loads on every system, but works only on this one. */
  needsOs?: Target['os'];
  /** On another system than `needsOs`, the appender throws as it starts. Without this, it fails at each event. */
  checksOsAtStart?: boolean;
  /** The setting without which the appender throws as it starts. */
  requiredSetting?: string;
  /** A config can name the type, but it is of no use there, so the forms do not offer it. */
  internal?: boolean;
}

export interface Level {
  name: string;
  value: number;
  /** The text that layouts print for the level. */
  displayName: string;
}

/** A `%name` of a pattern. */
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
