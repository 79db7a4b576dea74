import { count } from '../../../text/phrase';
import { useDocument } from '../../store/document';
import { showDialog, showToast, usePage } from '../../store/page';
import { checkProblems, useProblems } from '../../store/problems';

/** Counts the errors and warnings that went out with the file, and leads to them and to the start-up lines. */
export async function announceExport(): Promise<void> {
  const { name, text } = useDocument.getState();
  await checkProblems();
  // An error, or an offer such as Bring back, must not be pushed away.
  const { toast } = usePage.getState();
  if (toast?.isError || (toast?.action && toast.action.run !== showDetails)) return;
  const { problems, request } = useProblems.getState();
  const faults = ['error', 'warning'].flatMap((wanted) => {
    const total = problems.filter(({ severity }) => severity === wanted).length;
    return total > 0 && request?.text === text ? count(total, wanted) : [];
  });
  const isFaulty = faults.length > 0;
  showToast({
    text: `${name} is downloaded${isFaulty ? `, with ${faults.join(' and ')}` : ''}.`,
    action: { label: isFaulty ? 'See what is wrong' : 'How to load it', run: showDetails },
  });
}

function showDetails(): void {
  void showDialog(import('./ExportDialog'));
}
