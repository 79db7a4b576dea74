import { showDialog } from '../../../store/page';

export const editSelectedStep = (): Promise<void> => showDialog(import('./StepDialog'));
