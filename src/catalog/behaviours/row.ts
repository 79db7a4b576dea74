import type { Runtime, Version } from '../releases';

/** A run of builds of log4net. A field that is left out sets no limit. */
export interface Span {
  /** The first release that has the behaviour. It need not be a recorded one, where log4net's history gives it. */
  since?: Version;
  /** The first release that no longer has it. */
  until?: Version;
  runtime?: Runtime;
}

/**
 * One difference between the builds of log4net, which sentences.ts puts into words. Two differences share a row only if no
 * build can have one alone.
 */
export interface BehaviourRow extends Span {
  /** Further builds that have it, such as those of the other runtime from a later release on. */
  also?: readonly Span[];
  /** No recorded build shows it, so it rests on log4net's source and release notes alone. */
  isUnrecorded?: true;
}
