import type { Range } from '../xml/range';

/**
 * One offer of completion. A list of them is in the order in which to show them. Every text is plain, unless it is a
 * snippet.
 */
export interface Completion {
  label: string;
  kind: 'element' | 'attribute' | 'setting' | 'type' | 'value' | 'appender' | 'converter';
  detail?: string;
  help?: string;
  /** The range that the offer replaces, which always holds the cursor. */
  range: Range;
  text: string;
  /** `text` is in the snippet syntax of the Language Server Protocol. */
  isSnippet?: boolean;
  /** What the typed text is matched with, when that is not the label. */
  filter?: string;
}
