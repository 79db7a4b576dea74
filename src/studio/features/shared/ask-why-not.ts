import type { Asked } from '../../../views/queries/why';
import { showDialogWith } from '../../store/page';

/** Opens the dialog that says why an event does not reach an appender, and offers edits that get it there. */
export function askWhyNot(asked: Asked, appender: string): void {
  void showDialogWith(import('./WhyNotDialog'), { asked, appender });
}
