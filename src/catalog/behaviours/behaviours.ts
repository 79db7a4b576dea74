import { assemblyRuntimeOf, isOlder, type Release, type Runtime } from '../releases';
import { APPENDER_BEHAVIOURS } from './appenders';
import { EVENT_BEHAVIOURS } from './events';
import { FILE_BEHAVIOURS } from './files';
import { LAYOUT_BEHAVIOURS } from './layouts';
import { READING_BEHAVIOURS } from './reading';
import type { BehaviourRow, Span } from './row';
import { TYPE_BEHAVIOURS } from './types';

/**
 * Every difference between the builds of log4net, by topic. Code never compares releases: it asks `hasBehaviour`, and an
 * entry of the catalog names the row that it `requires`.
 */
export const BEHAVIOURS_BY_TOPIC = {
  'Types and settings that only some builds have': TYPE_BEHAVIOURS,
  'Reading a config': READING_BEHAVIOURS,
  'Events, filters and buffers': EVENT_BEHAVIOURS,
  Layouts: LAYOUT_BEHAVIOURS,
  Files: FILE_BEHAVIOURS,
  'Other appenders': APPENDER_BEHAVIOURS,
};

const BEHAVIOURS = {
  ...TYPE_BEHAVIOURS,
  ...READING_BEHAVIOURS,
  ...EVENT_BEHAVIOURS,
  ...LAYOUT_BEHAVIOURS,
  ...FILE_BEHAVIOURS,
  ...APPENDER_BEHAVIOURS,
};

export type Behaviour = keyof typeof BEHAVIOURS;

export function rowOf(behaviour: Behaviour): BehaviourRow {
  return BEHAVIOURS[behaviour];
}

interface Build {
  log4net: Release;
  runtime: Runtime;
}

function isIn({ since, until, runtime }: Span, build: Build): boolean {
  if (since !== undefined && isOlder(build.log4net, since)) return false;
  if (until !== undefined && !isOlder(build.log4net, until)) return false;
  return runtime === undefined || runtime === assemblyRuntimeOf(build);
}

/** The span that gives a build a behaviour, if it has it. Its `until` is the first later release without it. */
export function spanFor(build: Build, behaviour: Behaviour): Span | undefined {
  const row = rowOf(behaviour);
  return isIn(row, build) ? row : row.also?.find((span) => isIn(span, build));
}

/** Code that runs for each event should ask once beforehand, and keep the answer. */
export function hasBehaviour(build: Build, behaviour: Behaviour): boolean {
  return spanFor(build, behaviour) !== undefined;
}
