import type { TextEdit } from '../../xml/range';

/** One way to mend a fault. */
export interface Fix {
  title: string;
  /** The fix is the one right answer, so `check --fix` applies it without asking. A fix is not safe by default. */
  safe?: boolean;
  /** Works the edits out on demand. The list is empty when the change turns out not to be possible. */
  edits(): TextEdit[];
}

/** Marks a fix as safe. Pass a condition when it is the one right answer only in some configs. */
export function safe(fix: Fix, isSafe = true): Fix {
  return { ...fix, safe: isSafe };
}
