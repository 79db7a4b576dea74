import { queries } from '../../../worker/web-client';
import { changeInputs, useDocument } from '../../store/document';
import { latestOnly } from '../../store/latest-only';
import { projectLoggerNames } from '../../store/project-facts';
import { setResult, useResults } from '../../store/results';
import { currentScenario } from '../../store/scenario';
import { messageOf } from '../../ui/message-of';

const addedRows = (): string[] => useDocument.getState().inputs.matrixRows ?? [];

/** Asks for the matrix again. While the XML is malformed, the last matrix stays. */
export const refreshMatrix = latestOnly(async () => {
  const { text, opened } = useDocument.getState();
  try {
    const tables = await queries('matrix').tables(text, currentScenario().host, [
      ...addedRows(),
      ...projectLoggerNames(),
    ]);
    if (useDocument.getState().opened !== opened) return;
    setResult('matrix', { result: tables ?? useResults.getState().matrix.result });
  } catch (error) {
    setResult('matrix', { ...useResults.getState().matrix, failure: messageOf(error) });
  }
});

export function addRow(logger: string): void {
  changeInputs({ matrixRows: [...new Set([...addedRows(), logger])] });
}

export function removeRow(logger: string): void {
  changeInputs({ matrixRows: addedRows().filter((other) => other !== logger) });
}
