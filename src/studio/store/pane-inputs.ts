import type { Load } from '../../analysis/forecast/load';
import type { ForecastInputs, PaneInputs } from '../../views/queries/workspaces';
import { changeInputs, useDocument } from './document';

const DEFAULT_LOAD: ForecastInputs = { perSecond: 10, messageSize: 80, period: 30 * 86_400_000 };

export function useForecastLoad(): ForecastInputs {
  return useDocument(({ inputs }) => inputs.load ?? DEFAULT_LOAD);
}

export function setForecastLoad(change: Partial<Load>): void {
  const { load = DEFAULT_LOAD } = useDocument.getState().inputs;
  changeInputs({ load: { ...load, ...change } });
}

/**
 * Returns the inputs without the names of loggers and files, which say nothing about another config. A start-up that was
 * chosen for one file does not drive the run of the next.
 */
export function inputsForAnotherConfig(): PaneInputs {
  const { load, setup } = useDocument.getState().inputs;
  return {
    load: load && { ...load, mix: undefined },
    setup: setup && { ...setup, file: undefined, extension: undefined, drivesRun: undefined },
  };
}
