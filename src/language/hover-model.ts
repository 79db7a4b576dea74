import type { Range } from '../xml/range';

/** What to show for the text under the pointer. It is plain text that may quote the user's, so escape it in markup. */
export interface Hover {
  range: Range;
  title: string;
  paragraphs: string[];
}
