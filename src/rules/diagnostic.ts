import type { HostLookup } from '../config/model';
import type { Range } from '../xml/range';
import type { Code } from './codes';
import type { Fix } from './framework/fix';
import type { Elsewhere, Finding, Rule, Severity } from './framework/rule';

/** A rule's finding as the page and the command report it. */
export interface Diagnostic {
  code: Code;
  severity: Severity;
  /** Says what will happen, and then what to do. */
  message: string;
  /** The few characters at fault. */
  range: Range;
  fixes: Fix[];
  /** A value that the host lacks, for which the user may give a test value. */
  lookup?: HostLookup;
  /** The fault lies in another file. `range` is then the nearest thing in the config. */
  elsewhere?: Elsewhere;
}

/** Completes a finding with its rule's code and usual severity, and drops the fixes that do not apply. */
export function toDiagnostic(rule: Rule<Code>, finding: Finding): Diagnostic {
  const { severity = rule.severity, fixes = [] } = finding;
  return { code: rule.code, ...finding, severity, fixes: fixes.filter((fix) => !!fix) };
}
