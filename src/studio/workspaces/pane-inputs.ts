import { create } from 'zustand';
import type { PaneInputs } from '../../views/queries/workspaces';

/** What the user has entered in Forecast, Start-up and Matrix. The open workspace keeps it. */
export const usePaneInputs = create<PaneInputs>(() => ({}));

/** Without the names of loggers and files, which say nothing about another config. */
export function inputsForAnotherConfig(): PaneInputs {
  const { load, setup } = usePaneInputs.getState();
  return {
    load: load && { ...load, mix: undefined },
    setup: setup && { ...setup, file: undefined, extension: undefined },
  };
}
