import { create } from 'zustand';
import type * as MatrixFeature from '../../views/queries/matrix';
import { queries } from '../../worker/web-client';
import { useDocument } from '../state/document';
import { latestOnly } from '../state/latest-only';
import { reuse } from '../state/reuse';
import { useScenario } from '../state/scenario';
import { messageOf } from '../state/toast';
import { usePaneInputs } from '../workspaces/pane-inputs';

interface MatrixState {
  /** Those of the last text that was well formed. */
  tables?: MatrixFeature.MatrixTables;
  failure?: string;
}

const engine = queries('matrix');

export const useMatrix = create<MatrixState>(() => ({}));

export const refreshMatrix = latestOnly(async () => {
  const { text, opened } = useDocument.getState();
  try {
    const tables = await engine.tables(text, useScenario.getState().host, usePaneInputs.getState().matrixRows ?? []);
    if (useDocument.getState().opened !== opened) return;
    useMatrix.setState((old) => ({ tables: reuse(old.tables, tables ?? old.tables), failure: undefined }));
  } catch (error) {
    useMatrix.setState({ failure: messageOf(error) });
  }
});

export function addRow(name: string): void {
  usePaneInputs.setState(({ matrixRows = [] }) => ({ matrixRows: [...new Set([...matrixRows, name])] }));
}

export function removeRow(name: string): void {
  usePaneInputs.setState(({ matrixRows }) => ({ matrixRows: matrixRows?.filter((other) => other !== name) }));
}

useDocument.subscribe((now, before) => now.opened !== before.opened && useMatrix.setState({}, true));
