import { checkExpectations, emptyResult, hasExpectations, type ExpectationResult, type Run } from '../..';
import type { RunResult } from '../output';
import type { MalformedError } from './source';

/** A run whose scenario has expectations must have kept its traces. */
export function expectationsOf({ scenario, simulation }: Run): ExpectationResult[] | undefined {
  return hasExpectations(scenario) ? checkExpectations(scenario, simulation) : undefined;
}

export function runResult({ simulation }: Run, expectations: ExpectationResult[] | undefined): RunResult {
  return { ...simulation.result(), ...(expectations && { expectations }) };
}

/** For a run, XML that is not well formed is a finding and not a refusal. */
export function malformedResult({ message }: MalformedError): RunResult {
  return { ...emptyResult(), errors: [message] };
}

/** Says why a step was skipped. That is the scenario's fault, and no error that log4net would report. */
export function skippedStepIn({ simulation }: Run): string | undefined {
  return simulation.notices.find(
    ({ code, severity }) => code === 'file-not-held' || (code === 'unknown-level' && severity === 'note'),
  )?.message;
}
