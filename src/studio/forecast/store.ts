import type { Load } from '../../analysis/forecast/load';
import type { ForecastInputs } from '../../views/queries/workspaces';
import { usePaneInputs } from '../workspaces/pane-inputs';

const USUAL_LOAD: ForecastInputs = { perSecond: 10, messageSize: 80, period: 30 * 86_400_000 };

export const useForecastLoad = (): ForecastInputs => usePaneInputs(({ load }) => load ?? USUAL_LOAD);

export function setForecastLoad(change: Partial<Load>): void {
  usePaneInputs.setState(({ load = USUAL_LOAD }) => ({ load: { ...load, ...change } }));
}
