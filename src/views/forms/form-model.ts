import type { AppenderId, LoggerName } from '../../config/lookup';
import type { ConverterToken } from '../../config/pattern';
import type { ObjectPath } from '../../editing/intent';
import type { Decision } from '../../engine/trace';
import type { Phrase } from '../../text/phrase';
import type { Range } from '../../xml/range';

export interface TypeChoice {
  name: string;
  label: string;
  help: string;
}

/** A converter in a pattern. It is custom when a `<converter>` element gives it its name. */
export type PatternToken = ConverterToken & { isCustom: boolean };

/** A stretch of a pattern: a converter, a `%` that log4net drops, or plain text. */
export interface PatternPiece {
  text: string;
  token?: PatternToken;
  isDropped?: boolean;
}

export type Control =
  | { kind: 'text'; style: 'plain' | 'code' | 'secret' | 'multiline'; suggestions: readonly string[]; unit?: string }
  | { kind: 'choice'; options: readonly string[] }
  | { kind: 'size' }
  | { kind: 'flags'; members: Readonly<Record<string, number>>; bits: number }
  | { kind: 'pattern'; use: 'layout' | 'path' | 'string'; pieces: PatternPiece[] };

export interface Field {
  name: string;
  label: string;
  help: string;
  control: Control;
  /** The value as it is written. It is absent when the file does not set it. */
  value?: string;
  default?: string;
  /** What the value comes to: a full path, file names, the text after `${…}`. */
  note?: Phrase;
  /** Present when the value can be a PatternString. */
  patternString?: { isOn: boolean; isUsual: boolean };
  range?: Range;
  /** The field is shown even while the rarely used ones are folded away. */
  prominent: boolean;
}

/** A setting that the catalog does not know. `index` counts among those of its name. */
export interface Pair {
  name: string;
  index: number;
  value: string;
  range: Range;
}

/** A setting whose values are objects: a layout, the filters, the mappings. */
export interface Group {
  name: string;
  label: string;
  help: string;
  repeats: boolean;
  items: ObjectForm[];
  /** The types to choose from. The list is empty when the setting takes one type only. */
  types: TypeChoice[];
  /** What holds after the last item, or when there is none. */
  otherwise?: string;
  /** The selected event passed every filter without a decision. */
  isUndecided?: boolean;
  prominent: boolean;
}

export interface ObjectForm {
  path: ObjectPath;
  typeName: string;
  label: string;
  help?: string;
  range: Range;
  isForeign: boolean;
  /** Why the studio shows this object but does not act on it. */
  caveat?: string;
  /** What a list shows for it while it is folded. */
  summary: Phrase;
  /** A filter's answer to the selected event. */
  decision?: Decision;
  /** The selected event, as this layout prints it. */
  preview?: string;
  fields: Field[];
  pairs: Pair[];
  groups: Group[];
}

export interface Attachment {
  name: string;
  attached: boolean;
  remark?: string;
}

export interface CustomLevel {
  name: string;
  value: string;
  displayName: string;
  range: Range;
}

export interface Renderer {
  rendered: string;
  renderer: string;
  remark: string;
  /** The name under which the scenario keeps a sample of its text. Only a renderer from another library has one. */
  sampleKey?: string;
  range: Range;
}

export type Inspection =
  | {
      kind: 'logger';
      name: LoggerName;
      declared: boolean;
      /** How many loggers below it are in the file. */
      descendants: number;
      level?: string;
      /** What holds when it sets no level. */
      fallback: string;
      additive: boolean;
      appenders: Attachment[];
      inherited: { appender: string; from: string }[];
      /** Its nearest ancestor that exists, and the names in between. It is absent when there are none in between. */
      link?: { parent: string; skipped: string[] };
    }
  | {
      kind: 'appender';
      id: AppenderId;
      form: ObjectForm;
      loggers: { name: LoggerName; attached: boolean }[];
      /** The appenders that it can forward to. Only an appender that forwards has them. */
      targets?: Attachment[];
    }
  | {
      kind: 'repository';
      attributes: (Field & { name: 'threshold' | 'debug' | 'update' })[];
      range?: Range;
      levels: CustomLevel[];
      renderers: Renderer[];
    };
