import type { Starter } from '../../catalog/schema';
import type { Target } from '../../catalog/target';

export type PurposeId =
  'daily-file' | 'bounded-file' | 'error-file' | 'mail' | 'console' | 'database' | 'silence' | 'audit';

export interface Question {
  /**
   * The key of its answer. Three keys have a meaning of their own: a `file` is kept apart from the config's other
   * files, a `logger` is checked as a logger's name, and the `keep` level starts above that of root.
   */
  name: string;
  label: string;
  /** The answer when none is given. It is empty when the purpose works one out, as `placeholder` says. */
  default: string;
  placeholder?: string;
  /** The answers to choose from. Without them, any text will do. */
  options?: readonly string[];
  /** Why an option cannot be used with what the config runs as, by option. */
  lacks?: Readonly<Record<string, string>>;
  suggestions?: readonly string[];
}

/** The answers to a purpose's questions, by the questions' names. */
export type Answers = Readonly<Record<string, string>>;

export interface NewAppender {
  name: string;
  type: string;
  settings: readonly Starter[];
}

/** What a purpose puts into a config. The appenders are attached to the logger, or to root if there is none. */
export interface Parts {
  appenders: NewAppender[];
  logger?: { name: string; level: string; isApart: boolean };
}

/** Something that people want of a config, such as a daily file. The Add dialog and the recipes are made from these. */
export interface Purpose {
  title: string;
  help: string;
  /** More words that a search should find it by. */
  keywords: string;
  questions: readonly Question[];
  /** The options that a build of log4net cannot serve, each with the reason. */
  lacks?: (target: Target) => Question['lacks'];
  /** `answer` gives the answer to the question with a name. */
  parts: (answer: (name: string) => string, target: Pick<Target, 'runtime'>) => Parts;
}
