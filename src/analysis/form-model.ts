import type { AppenderId, LoggerName, ObjectPath } from '../editing/intent';
import type { Decision } from '../engine/trace';
import type { Phrase } from './phrase';

export interface TypeChoice {
  name: string;
  label: string;
  help: string;
}

/** A stretch of a pattern. One with `help` is a converter. */
export interface PatternPiece {
  text: string;
  help?: string;
}

export type Control =
  | { kind: 'text'; style: 'plain' | 'code' | 'secret' | 'multiline'; suggestions: readonly string[]; unit?: string }
  | { kind: 'choice'; options: readonly string[] }
  | { kind: 'pattern'; pieces: PatternPiece[] };

export interface Field {
  name: string;
  label: string;
  help: string;
  control: Control;
  /** As written; absent when the file does not set it. */
  value?: string;
  default?: string;
  /** The value after `${…}` and PatternString, when that differs. */
  resolved?: string;
  problem?: string;
  /** Shown without asking for more. */
  prominent: boolean;
}

/** A setting whose values are objects: a layout, the filters, the mappings. */
export interface Group {
  name: string;
  label: string;
  help: string;
  repeats: boolean;
  items: ObjectForm[];
  /** Empty when the setting takes one type only. */
  types: TypeChoice[];
  /** What holds after the last item, or when there is none. */
  otherwise?: string;
  prominent: boolean;
}

export interface ObjectForm {
  path: ObjectPath;
  typeName: string;
  label: string;
  /** Why the studio shows this object but does not act on it. */
  caveat?: string;
  /** What a list shows for it while it is folded. */
  summary: Phrase;
  /** A filter's answer to the selected event. */
  decision?: Decision;
  /** The selected event, as this layout prints it. */
  preview?: string;
  fields: Field[];
  groups: Group[];
}

export interface Attachment {
  name: string;
  attached: boolean;
  remark?: string;
}

export type Inspection =
  | {
      kind: 'logger';
      name: LoggerName;
      declared: boolean;
      level?: string;
      /** What holds when it sets no level. */
      fallback: string;
      additive: boolean;
      appenders: Attachment[];
      inherited: { appender: string; from: string }[];
    }
  | {
      kind: 'appender';
      id: AppenderId;
      form: ObjectForm;
      loggers: { name: LoggerName; attached: boolean }[];
      /** Present when it can forward. */
      targets?: Attachment[];
    }
  | {
      kind: 'repository';
      attributes: (Field & { name: 'threshold' | 'debug' | 'update' })[];
      renderers: { rendered: string; renderer: string; remark: string }[];
    };
