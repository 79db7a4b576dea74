import { queries } from '../../../worker/web-client';
import { editsDone } from '../../store/edit';
import { showDialogWith } from '../../store/page';
import type { PasteReviewProps } from './PasteReview';

type Offer = Omit<PasteReviewProps, 'pasted'> & {
  /** Which whole configs get the dialog. A snippet always does. */
  configs: 'all' | 'repaired' | 'none';
};

/** Asks what to do with a pasted text. Resolves to false when there is nothing to ask. */
export async function offerPaste(text: string, { configs, ...props }: Offer): Promise<boolean> {
  const pasted = await queries('paste').understand(text);
  const asksAboutConfig = configs === 'all' || (configs === 'repaired' && pasted.repairs.length > 0);
  const asks = { snippet: true, config: asksAboutConfig, other: false }[pasted.kind];
  if (!asks) return false;
  await editsDone();
  await showDialogWith(import('./PasteReview'), { pasted, ...props });
  return true;
}
