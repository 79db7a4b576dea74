import type { AppenderConfig, HostLookup } from '../../config/model';
import type { HostSettings } from '../../engine/scenario';
import type { Origin, ProjectFacts } from '../../project/model';
import type { FileTexts, Surroundings } from '../../project/surroundings';
import type { Range } from '../../xml/range';
import type { RuleContext } from './context';
import type { Fix } from './fix';

export type Severity = 'error' | 'warning' | 'hint';

/** The section of docs/rules.md that lists a rule. */
export type Topic =
  'document' | 'settings' | 'routing' | 'filters' | 'layouts' | 'files' | 'buffers' | 'host' | 'project' | 'transforms';

/** A place in a file around the config. */
export interface Elsewhere {
  /** The path in the folder. */
  file: string;
  /** A range of the file's text in `Surroundings.texts`, or the line and column of a fact. */
  at: Range | Pick<Origin, 'line' | 'column'>;
  /** These edit that file, and not the config. */
  fixes?: Fix[];
}

/** One fault that a rule has found. `diagnose` adds the rule's code. */
export interface Finding {
  /** Says what will happen, and then what to do. */
  message: string;
  /** The few characters at fault. */
  range: Range;
  /** Defaults to the rule's severity. */
  severity?: Severity;
  /** The best fix comes first. One that does not apply may be left in the list as `false` or `undefined`. */
  fixes?: (Fix | undefined | false)[];
  /** A value that the host lacks, for which the user may give a test value. */
  lookup?: HostLookup;
  /** The fault lies in another file, where the command reports it. `range` is then the nearest thing in the config. */
  elsewhere?: Elsewhere;
}

/** A fault of a project, which it has whether or not there is a config. */
export interface ProjectFinding extends Pick<Finding, 'message' | 'severity'> {
  origin: Origin;
}

/** What a rule adds to one of log4net's own complaints. The other fields replace those of the complaint. */
export interface Advice extends Partial<Omit<Finding, 'severity'>> {
  /** Says what to do. It is appended to the complaint. */
  advice?: string;
}

/** An error that an appender reported while a few test events were played through the config. */
export interface TrialFailure {
  appender: AppenderConfig;
  message: string;
  /** The appender fails as it starts, even if no event is logged. */
  atStart: boolean;
}

/** Two whole configs, which the rule's page shows and `examples.test.ts` checks. */
export interface Examples {
  /** The rule reports this config, with its usual severity. */
  faulty: string;
  /** The rule does not report this config, and no other rule gives an error or a warning for it. */
  sound: string;
  /** The host that both are checked on, where the default one does not show the fault. */
  host?: Pick<HostSettings, 'log4net' | 'runtime' | 'os'>;
  /** The other files of the folder, which is then read as a project. `config` defaults to log4net.config. */
  around?: { config?: string; faulty: FileTexts; sound: FileTexts };
}

/** All that there is to know about one diagnostic code. */
export interface Rule<Name extends string = string> {
  /** The rule's file has the same name. A released code keeps its name and its meaning. */
  code: Name;
  topic: Topic;
  /** The usual severity. Give an error only where log4net reports one or drops something. */
  severity: Severity;
  /** One line of Markdown that says what happens. */
  summary: string;
  /** A paragraph of Markdown for a .NET programmer: why log4net behaves so, and what to do. */
  explanation: string;
  examples: Examples;

  /** Finds faults in the config. */
  check?(context: RuleContext): Iterable<Finding>;
  /** Finds faults that show only with the files around the config. It runs once, and only if those are known. */
  checkSurroundings?(context: RuleContext, surroundings: Surroundings): Iterable<Finding>;
  /** Finds faults of a project. Each of the project's configs shows them. */
  checkProject?(project: ProjectFacts): Iterable<ProjectFinding>;
  /** Completes a notice with this code, which the config's reader has raised at `range`. */
  advise?(context: RuleContext, range: Range): Advice;
  /** Reports a failure in the trial run that no other error accounts for, if it belongs to this rule. */
  explainFailure?(context: RuleContext, failure: TrialFailure): Finding | undefined;

  /** A finding inside an appender that log4net never builds keeps its severity. By default it becomes a hint. */
  keepsSeverityWhenUnused?: boolean;
  /** log4net cannot read such a file at all, so the page does not offer a comment that silences the rule. */
  makesFileUnreadable?: boolean;
  /**
   * Which findings are reported in an XDT transform: those inside an attribute's value, or all. By default none is,
   * since the base file may settle the matter.
   */
  inTransform?: 'values' | 'all';
  /** Of several findings that start at one place, only the last is reported, even if their messages differ. */
  onePerPlace?: boolean;
  /** An error on an appender's start tag does not account for that appender's failure in the trial run. */
  leavesFailureUnexplained?: boolean;
}

/** Checks the shape of a rule, and keeps its code as a literal type, from which `Code` is built. */
export function defineRule<Name extends string>(rule: Rule<Name>): Rule<Name> {
  return rule;
}
