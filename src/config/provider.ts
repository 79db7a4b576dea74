/** The values of Microsoft.Extensions.Logging.LogLevel, in their order. */
export const LOG_LEVELS = ['Trace', 'Debug', 'Information', 'Warning', 'Error', 'Critical', 'None'] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];

/** One filter rule of Microsoft.Extensions.Logging, from appsettings.json or from code. */
export interface ProviderRule {
  /** The start of the logger names that it is for, with at most one `*`. Without it, the rule is the default. */
  category?: string;
  /** The lowest level that passes. */
  level: LogLevel;
  /** The rule names the log4net provider, and so wins over every rule that does not. */
  forProvider?: boolean;
  origin?: { file: string; line: number };
}

/** What stands between an `ILogger` and log4net in an application that calls AddLog4Net. */
export interface Provider {
  /** Of rules that match a logger equally well, the last wins. */
  rules?: ProviderRule[];
  /** The log4net level that a LogLevel arrives as, where that is not the usual one. */
  levels?: Partial<Record<LogLevel, string>>;
  /** The loggers that the code gets from log4net itself. Their events pass no rule. */
  direct?: string[];
  /** Whole sentences that say why the real application may filter differently. */
  doubts?: string[];
}
