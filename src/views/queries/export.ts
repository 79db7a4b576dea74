import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { exportSection, type ExportForm } from '../../editing/export';
import { sectionIn } from '../../formats/section';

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
