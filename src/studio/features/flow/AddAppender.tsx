import { useEffect, type ReactNode } from 'react';
import type { Additions } from '../../../views/forms/additions';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { editsDone } from '../../store/edit';
import { showToast } from '../../store/page';
import { currentScenario } from '../../store/scenario';
import { useAnswer } from '../../ui/use-answer';
import { AddDialog } from './add/AddDialog';
import './add-appender.css';

async function askForAdditions(): Promise<Additions> {
  await editsDone();
  return queries('editing').additions(useDocument.getState().text, currentScenario().host);
}

/** The dialog behind Add: purposes first, and then the types of appender. */
export default function AddAppender({ onClose }: { onClose: () => void }): ReactNode {
  const { value: additions, reason } = useAnswer(askForAdditions);
  useEffect(() => {
    if (reason === undefined) return;
    showToast({ text: reason, isError: true });
    onClose();
  }, [reason, onClose]);
  return additions && <AddDialog additions={additions} onClose={onClose} />;
}
