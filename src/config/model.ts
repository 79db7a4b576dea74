import type { Level, SettingInfo, TypeInfo } from '../catalog/schema';
import type { TextEncoding } from '../dotnet/encodings';
import type { Range } from '../xml/range';
import type { XmlDocument, XmlElement } from '../xml/tree';
import type { Host } from './host';
import type { NamedDateCache } from './named-dates';

/** Why log4net complains. Where a diagnostic has the same name, it is about the same thing. */
export type NoticeCode =
  | 'malformed-xml'
  | 'no-log4net-element'
  | 'several-log4net-elements'
  | 'unknown-appender-ref'
  | 'forwarding-cycle'
  | 'unknown-type'
  | 'unknown-property'
  | 'invalid-value'
  | 'unknown-level'
  | 'missing-layout'
  | 'shared-file'
  | 'lossy-without-evaluator'
  | 'removed-in-version'
  | 'not-on-this-platform'
  | 'fails-to-load'
  | 'fails-to-write'
  | 'file-not-held'
  | 'foreign-type'
  | 'not-simulated'
  | 'progress';

/** What log4net would report about itself, in our words. A `note` is the studio's own remark. */
export interface Notice {
  severity: 'error' | 'warning' | 'debug' | 'note';
  code: NoticeCode;
  message: string;
  /** The characters in the config that are at fault. */
  range?: Range;
  /** The appender that it happened in. */
  appender?: string;
  /** For `foreign-type`, the type's name as the config gives it. */
  typeName?: string;
  /** Set when log4net never reads this far, as in an unused appender, and so reports nothing. */
  dormant?: boolean;
}

export type Value =
  | { kind: 'text'; text: string }
  | { kind: 'boolean'; flag: boolean }
  | { kind: 'number'; number: number }
  | { kind: 'level'; level: Level }
  | { kind: 'encoding'; encoding: TextEncoding }
  | { kind: 'object'; component: Component };

/** A variable, a property, an appSettings entry or a deployment token that a value reads from the host. */
export interface HostLookup {
  source: 'env' | 'property' | 'appSetting' | 'token';
  name: string;
  found: boolean;
}

/** Something that a value rests on and the studio cannot know. `config/unknowns.ts` finds them. */
export interface Unknown {
  /** The first four have no value on the host. A `converter` or `type` comes from another library. */
  kind: 'env' | 'property' | 'appSetting' | 'token' | 'converter' | 'type' | 'processId' | 'random';
  /** The name of the variable, token, converter or type. */
  name: string;
}

/** One `<param>` or compact element. */
export interface Setting {
  element: XmlElement;
  /** The name as the file spells it. */
  name: string;
  nameRange: Range;
  /** Absent when the owner has no such setting, or comes from another library. */
  info?: SettingInfo;
  /** The `value` attribute or the element's text, as written; absent for a nested object. */
  text?: string;
  textRange?: Range;
  /** The text once `${…}` and the tokens that have a test value are replaced, and a PatternString is worked out. */
  resolved?: string;
  isPatternString?: boolean;
  lookups: HostLookup[];
  /** The parts of a PatternString for which the studio has made up the text. */
  standIns?: Unknown[];
  /** The object that the element describes, also when log4net refuses it. */
  component?: Component;
  /** What log4net sets; absent when it skips the element. */
  value?: Value;
}

/** An object that log4net builds: an appender, a layout, a filter, a mapping. */
export interface Component {
  element: XmlElement;
  /** The `type` attribute, with the test values of its tokens. It is empty when the element has none. */
  typeName: string;
  /** `foreign` comes from another library; `unknown` cannot be loaded. */
  origin: 'built-in' | 'foreign' | 'unknown';
  /** Also set for an `unknown` type that another build of log4net has. */
  type?: TypeInfo;
  /** What the catalog says about a `foreign` type. It comes from that library's source, and was never recorded. */
  described?: TypeInfo;
  /** All its settings in document order, including those that log4net skips. */
  settings: Setting[];
}

export interface AppenderRef {
  element: XmlElement;
  name: string;
  /** The `<appender>` that the name finds. */
  target?: AppenderConfig;
  /** False when log4net gives up before this element, or the owner cannot forward. */
  followed: boolean;
  /** `element` is the `<appender>` itself, written where a reference belongs. */
  inline?: boolean;
}

export interface AppenderConfig extends Component {
  name: string;
  refs: AppenderRef[];
  /** `shadowed`: an earlier appender has the name. `failed`: a fault in it loses the whole appender. */
  state: 'built' | 'unused' | 'shadowed' | 'failed';
}

/** One `<root>`, `<logger>` or `<category>`; a logger may be declared more than once. */
export interface LoggerConfig {
  kind: 'logger';
  element: XmlElement;
  /** Null for root. */
  name: string | null;
  /** Undefined when the element leaves the additivity as it was, which only happens for root. */
  additive: boolean | undefined;
  /** Null when the logger is to inherit its level, and undefined when the element leaves the level as it was. */
  level: Level | null | undefined;
  /** Every element that sets the level, in order. */
  levelSettings: Setting[];
  /** The other `<param>` or compact elements. */
  settings: Setting[];
  refs: AppenderRef[];
}

export interface RendererConfig {
  element: XmlElement;
  renderingClass: string;
  renderedClass: string;
  /** Where the rendering class comes from. log4net drops a renderer whose class is `unknown`. */
  origin: Component['origin'];
}

export interface Configuration {
  document: XmlDocument;
  /** The `<log4net>` element. Absent when there is none or more than one: then nothing is configured. */
  section?: XmlElement;
  debug: boolean;
  update: 'merge' | 'overwrite';
  /** Undefined when the file leaves the repository's threshold as it was. */
  threshold: Level | undefined;
  /** Settings of the repository itself: custom levels, `<threshold>`, and whatever is misplaced. */
  settings: Setting[];
  /** Every level that has a name once the file is read, by that name in upper case. */
  levels: ReadonlyMap<string, Level>;
  /** The dates that PatternStrings have left behind, which some releases print again. */
  namedDates: NamedDateCache;
  /** In document order. */
  loggers: LoggerConfig[];
  appenders: AppenderConfig[];
  renderers: RendererConfig[];
  /**
   * Set when reading ends early at `element`. Either log4net `throws` into the application and logging stays off, or
   * the application `dies` of a stack overflow. The loggers from that element on are listed all the same.
   */
  abort?: { kind: 'throws' | 'dies'; element: XmlElement };
  notices: Notice[];
}

/** A config's text, and what log4net builds from it on one host. Every question about a config starts from this. */
export interface LoadedConfig {
  text: string;
  configuration: Configuration;
  host: Host;
}
