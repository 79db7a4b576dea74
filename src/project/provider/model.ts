import type { ProviderRule } from '../../config/provider';

/** The filter rules that the application has in one environment. */
export interface EnvironmentRules {
  /** The name in appsettings.NAME.json. It is absent for every environment that has no such file. */
  name?: string;
  /** Those of the settings files, in the order in which .NET adds them. */
  rules: ProviderRule[];
  /** Whole sentences about settings that are refused, or that could not be read. */
  doubts: string[];
}

/** What is known of an application that calls AddLog4Net. Of its settings files, this holds the log levels alone. */
export interface ProviderFacts {
  /** The version of the provider's package. */
  version?: string;
  environments: EnvironmentRules[];
  /** Sections of `Logging` that seem to be meant for the provider, but do not have its full name. */
  ignoredSections: { name: string; file: string; line: number }[];
}
