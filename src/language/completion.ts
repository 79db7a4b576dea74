import type { Range } from '../xml/range';

/** One offer. A list of them is in the order to show them in, and all texts but a snippet are plain. */
export interface Completion {
  label: string;
  kind: 'element' | 'attribute' | 'setting' | 'type' | 'value' | 'appender' | 'converter';
  detail?: string;
  help?: string;
  /** What it replaces. It holds the cursor. */
  range: Range;
  text: string;
  /** `text` is in the snippet syntax of the Language Server Protocol. */
  isSnippet?: boolean;
  /** What the typed text is matched with, when that is not the label. */
  filter?: string;
}
