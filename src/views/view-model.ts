import type { Explanation } from '../analysis/explain/explanation';
import type { Tone } from '../analysis/routing/event-result';
import type { Level } from '../catalog/schema';
import type { Target } from '../catalog/target';
import type { AppenderId, LoggerName, Subject } from '../config/lookup';
import type { Notice } from '../config/model';
import type { HostSettings } from '../engine/scenario';
import type { Medium, StoredEntry } from '../engine/trace';
import type { Place, Range } from '../xml/range';
import type { EnvironmentView } from './environments/model';
import type { Inspection, TypeChoice } from './forms/form-model';

export interface LoggerNode {
  name: LoggerName;
  /** The part of the name that follows the name of the row above it in the tree. */
  label: string;
  /** The ancestors that share this row, from the top down. They are not in the file, and lead nowhere else. */
  folded: string[];
  declared: boolean;
  level: Level;
  /** The logger that the level comes from; absent when it is this one's own. */
  inheritedFrom?: string;
  additive: boolean;
  appenders: string[];
  /** The names that it refers to, those of appenders that do not load too. */
  references: string[];
  children: LoggerNode[];
}

export interface AppenderCard {
  id: Required<AppenderId>;
  /** The type and its main settings, in a few words. */
  summary: string;
  /** The file, address or foreign type. */
  destination?: string;
  /** What its threshold and its filters come to, such as "ERROR only". It is absent when they stop nothing. */
  takes?: string;
  /** Its place in Flow's column, from 0. The cards themselves are listed in the file's order. */
  place: number;
  canForward: boolean;
  forwardsTo: string[];
  /** Why the appender does nothing, when that is so. */
  status?: 'not attached' | 'name taken' | 'not loaded' | 'not simulated';
  received: number;
  held: number;
}

interface EventRow {
  kind: 'event';
  step: number;
  id: number;
  level: Level;
  logger: string;
  message: string;
  result: string;
  tone: Tone;
}

interface PauseRow {
  kind: 'pause';
  step: number;
  text: string;
}

export type StepRow = EventRow | PauseRow;

/** `count` rows that went the same way, sent as one with the id of the first. With `firstNumber`, each has its own number in place of `{n}`. */
export interface EventSeries extends EventRow {
  count: number;
  firstNumber?: number;
}

/** The rows as they cross from the worker to the page. */
export type StepSeries = EventSeries | PauseRow;

export interface OutputSummary {
  name: string;
  medium: Medium;
  total: number;
  /** How many entries were written before the closing shutdown. */
  beforeShutdown: number;
  files: { name: string; path: string; size: string }[];
  /** Says why the output is empty, or what the appender's buffer holds. */
  remark?: string;
}

/** A window on the entries, from `first` to before `end`, that holds the selected event. */
export interface OutputView extends OutputSummary {
  first: number;
  end: number;
  /** The selected event's entry, or -1. */
  current: number;
  /** The window's entries. An output that is out of sight has none. */
  entries: StoredEntry[];
}

export interface Message {
  severity: Notice['severity'];
  text: string;
  place?: Place;
}

/** The host settings that are plain text, with the values in force. */
export type HostTexts = Record<
  keyof Omit<
    HostSettings,
    | keyof Target
    | 'location'
    | 'env'
    | 'appSettings'
    | 'properties'
    | 'tokens'
    | 'rendererSamples'
    | 'files'
    | 'provider'
  >,
  string
>;

/** All that the page draws. Offsets stay out of the large parts, so that these stay equal while the user types. */
export interface View {
  /** The XML is not well formed. The rest of the view then describes the last text that was. */
  broken: boolean;
  brokenAt?: Place;
  /** Names the limit that keeps the XML from being read, when the cause is its size and not a mistake. */
  pastLimit?: string;
  /** Why the events were not played. */
  refusal?: string;
  target: Target;
  /** The target in words. */
  runsAs: string;
  host: HostTexts;
  clock: string;
  levels: { common: Level[]; other: Level[] };
  threshold: string;
  debug: boolean;
  root: LoggerNode;
  appenders: AppenderCard[];
  appenderTypes: TypeChoice[];
  /** The XML of each declaration of a logger or an appender. */
  extents: { subject: Subject; range: Range }[];
  subject: Subject;
  /** The subject's XML. */
  highlight: Range[];
  /** This and `explanation` are present only when the request's `details` name them. */
  inspection?: Inspection;
  steps: StepSeries[];
  /** How many earlier rows `steps` leaves out. */
  hiddenSteps: number;
  /** The selected event and its route. */
  why?: Pick<Explanation, 'event' | 'route'>;
  explanation?: Explanation;
  outputs: OutputView[];
  internalLog: Message[];
  /** Present when Runs as has picked an environment with transforms. */
  environment?: EnvironmentView;
}
