import type { AppenderId, LoggerName } from '../config/lookup';
import type { Answers, PurposeId } from './purposes/purpose';

/**
 * An object in the config, by names and not by offsets, so that it stays valid while the text changes. Each step of
 * `path` goes into the `index`th element (from 0, in document order, skipped ones too) that sets `setting`.
 */
export interface ObjectPath {
  owner: AppenderId | { logger: LoggerName } | { repository: true };
  path: { setting: string; index: number }[];
}

/** What a filter looks for. A range of levels may leave either end open. */
export type FilterMatch =
  | { by: 'level'; level: string }
  | { by: 'levels'; min?: string; max?: string }
  | { by: 'logger'; prefix: string }
  | { by: 'message'; text: string }
  | { by: 'property'; key: string; text: string };

type Change =
  /** Adds and attaches all that a purpose needs. A question with no answer takes its default. */
  | { kind: 'addPurpose'; purpose: PurposeId; answers?: Answers }
  /**
   * `drop` denies what matches, whatever the other filters accept. `only` denies all else. It joins a list of its own
   * kind ("ERROR or FATAL"), takes the place of a range of levels, and narrows any other filters ("ERROR and from
   * Shop"). Where log4net cannot require both tests, it is refused, and `force` keeps what passes either.
   */
  | { kind: 'addFilter'; object: ObjectPath; mode: 'only' | 'drop'; match: FilterMatch }
  | { kind: 'addLogger'; name: string }
  | { kind: 'removeLogger'; name: LoggerName }
  /**
   * A level of null makes the logger inherit. `setLevel` and `setAdditivity` declare the logger if the file does not.
   */
  | { kind: 'setLevel'; logger: LoggerName; level: string | null }
  | { kind: 'setAdditivity'; logger: string; additive: boolean }
  | { kind: 'attach'; to: { logger: LoggerName } | AppenderId; appender: string }
  | { kind: 'detach'; from: { logger: LoggerName } | AppenderId; appender: string }
  /** Adds an appender with the starter settings of its type. */
  | { kind: 'addAppender'; name: string; type: string; attachTo?: { logger: LoggerName } }
  /** Removes an appender and the references to it. */
  | { kind: 'removeAppender'; id: AppenderId }
  /**
   * A value of null removes the setting. `patternString` adds or drops that type; absent leaves it. A type from another
   * library takes any name. `index` picks one of several elements with the name; past the last, it adds one more.
   * A change of `rollingStyle` removes the settings that it makes idle.
   */
  | {
      kind: 'setValue';
      object: ObjectPath;
      setting: string;
      value: string | null;
      patternString?: boolean;
      index?: number;
    }
  /** Adds to a list (a filter, a mapping) or gives a single setting (a layout) its first object. */
  | { kind: 'addObject'; object: ObjectPath; setting: string; type?: string }
  /** Removes a nested object, so `object.path` must not be empty. */
  | { kind: 'removeObject'; object: ObjectPath }
  /** Moves an object to the index `to` among the elements of its list. */
  | { kind: 'moveObject'; object: ObjectPath; to: number }
  /** Changes the type of an appender or a nested object, and keeps the settings that still apply. */
  | { kind: 'changeType'; object: ObjectPath; type: string }
  /** Sets an attribute of `<log4net>`. A value of null removes it. */
  | { kind: 'setRepositoryAttribute'; name: 'threshold' | 'debug' | 'update'; value: string | null }
  /** With `children`, the loggers below it move along. The logger itself need not be declared then. */
  | { kind: 'renameLogger'; name: LoggerName; to: string; children?: boolean }
  /** Renames an appender and the references to it. */
  | { kind: 'renameAppender'; id: AppenderId; to: string }
  /** The copy is attached nowhere and gets a file of its own. Without `name`, a free one is chosen. */
  | { kind: 'duplicateAppender'; id: AppenderId; name?: string }
  /** Gives a setting another name, and keeps its value. */
  | { kind: 'renameSetting'; object: ObjectPath; setting: string; to: string }
  /** Adds a level, or changes the one named `replaces`, and its uses with it. An empty `displayName` removes that. */
  | { kind: 'setCustomLevel'; name: string; value: string; displayName?: string; replaces?: string }
  | { kind: 'removeCustomLevel'; name: string }
  /** Adds a renderer, or changes the `index`th. */
  | { kind: 'setRenderer'; renderedClass: string; renderingClass: string; index?: number }
  | { kind: 'removeRenderer'; index: number }
  | { kind: 'convertSyntax'; to: 'param' | 'compact' }
  | { kind: 'formatSection' };

/**
 * What the user asks for. Values are plain text: planning escapes them. `${NAME}` stays a variable, since log4net has
 * no way to escape it. `force` writes a value or a type that log4net would refuse.
 */
export type Intent = Change & { force?: boolean };

export type IntentOf<Kind extends Intent['kind']> = Extract<Intent, { kind: Kind }>;
