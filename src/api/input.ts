// What the functions take. docs/formats.md gives the meaning and the default of every field.

/** .NET prints a number or a boolean as text. */
export type Scalar = string | number | boolean;

/** The place of a logging call. */
export interface CallSite {
  class?: string;
  method?: string;
  file?: string;
  line?: number;
}

/** A value of Microsoft.Extensions.Logging.LogLevel. */
export type LogLevel = 'Trace' | 'Debug' | 'Information' | 'Warning' | 'Error' | 'Critical' | 'None';

/** The filter of ASP.NET Core that stands before log4net. */
export interface Provider {
  rules?: { category?: string; level: LogLevel; forProvider?: boolean; origin?: { file: string; line: number } }[];
  levels?: Partial<Record<LogLevel, string>>;
  direct?: string[];
  doubts?: string[];
}

/** Where a config runs. Every default is fixed, so that a run repeats. */
export interface Host {
  /** "2", "3", or an exact release such as "2.0.8". The default is "3". */
  log4net?: string;
  /** "netfx" is .NET Framework. The default is guessed from the config. */
  runtime?: 'net' | 'netfx';
  /** The default is "windows". */
  os?: 'windows' | 'linux';
  /** A time with its zone, such as "2026-03-14T09:26:53.589Z". */
  start?: string;
  /** An IANA or a Windows name. The default is "UTC". */
  timeZone?: string;
  codePage?: number;
  baseDirectory?: string;
  application?: string;
  machine?: string;
  user?: string;
  processId?: number;
  location?: CallSite;
  env?: Record<string, Scalar>;
  appSettings?: Record<string, Scalar>;
  /** The GlobalContext, which is set before the config is read. */
  properties?: Record<string, Scalar>;
  /** Test values of deployment tokens, such as `Level` for `$(Level)`. */
  tokens?: Record<string, Scalar>;
  /** Sample texts of your own renderers, by class name. */
  rendererSamples?: Record<string, Scalar>;
  provider?: Provider;
  /** The files that are on the simulated disk at the start, by their full paths. */
  files?: Record<string, { text?: string; modified?: string }>;
}

/** What an event may carry in place of text. */
export type MessageObject =
  | null
  | Scalar
  | MessageObject[]
  | { type?: string; items: MessageObject[] }
  | { type?: string; entries: [MessageObject, MessageObject][] }
  | { type: string; text: string };

/** One logging call. Its properties and stacks hold for this event alone. */
export interface LogEvent {
  logger: string;
  level: string;
  message?: string;
  object?: MessageObject;
  thread?: string;
  properties?: Record<string, Scalar>;
  logicalProperties?: Record<string, Scalar>;
  globalProperties?: Record<string, Scalar>;
  ndc?: Scalar[];
  stacks?: Record<string, Scalar[]>;
  logicalStacks?: Record<string, Scalar[]>;
  scopes?: (string | Record<string, Scalar>)[];
  location?: CallSite;
  exception?: { type?: string; message?: string; stackTrace?: string };
}

/** That an appender takes the event `times` times, or else at least once, and prints something that holds `text`. */
export interface Expectation {
  appender: string;
  times?: number;
  text?: string;
}

/** All times are in milliseconds. */
export type Step =
  | { log: LogEvent; repeat?: number; every?: number; expect?: Expectation[] }
  | { wait: number }
  | { reload: string }
  | { restart: 'clean' | 'crash'; after?: number }
  | { hold: string; share?: 'none' | 'read' | 'read-write' | 'read-write-delete' }
  | { letGo: string };

export interface Scenario {
  version?: 1;
  host?: Host;
  /** Without steps, each logger of the config logs at five levels. */
  steps?: Step[];
}

export interface CheckOptions {
  host?: Host;
  /** The file's name, by which the rules tell an App.config or Web.config from a file that log4net reads itself. */
  file?: string;
}

export interface ExplainOptions {
  host?: Host;
  /** An appender that the event should get to. The result then has `remedies`. */
  whyNot?: string;
}

export interface DiffOptions {
  /** The host of both sides. */
  host?: Host;
  /** What differs in the host of the new side. */
  newHost?: Pick<Host, 'log4net' | 'runtime' | 'os'>;
}
