import { structuredPatch, type StructuredPatchHunk } from 'diff';
import type { PlayedScenario } from '../../analysis/run/play';
import { exportSection, type ExportForm } from '../../editing/export';
import { sectionIn } from '../../formats/section';
import { REPAIR_FIRST } from '../../text/messages';
import { exportPicture, type ExportedPicture } from '../picture/export-picture';
import type { Scheme } from '../picture/palette';
import { runOf } from './last-run';

const TIME_TO_COMPARE = 3000;

export function sectionAs(text: string, form: ExportForm): string {
  return exportSection(text, sectionIn(text).section, form);
}

/** The hunks of a unified diff. */
export function changes(before: string, after: string): StructuredPatchHunk[] {
  // A lone CR ends a line in XML too.
  const lined = (text: string): string => text.replace(/\r(?!\n)/g, '\r\n');
  const patch = structuredPatch('', '', lined(before), lined(after), '', '', { context: 3, timeout: TIME_TO_COMPARE });
  if (!patch) throw new Error('The two texts differ in too many lines to compare.');
  return patch.hunks;
}

/** Flow's picture, with the route of the event that has the id `event`. */
export function picture(
  text: string,
  scenario: PlayedScenario,
  event: number | undefined,
  scheme: Scheme,
): ExportedPicture {
  const run = runOf(text, scenario);
  if ('error' in run) throw new Error(REPAIR_FIRST);
  return exportPicture(run, run.simulation.events.get(event ?? -1), scheme);
}
