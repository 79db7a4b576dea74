import { queries } from '../../../worker/web-client';
import { followRun } from '../../store/follow-run';
import { setResult } from '../../store/results';
import { playedScenario, shownAt } from '../../store/scenario';
import { useSelection } from '../../store/selection';
import { useViewState } from '../../store/view';

/** Asks after every run what the appenders' buffers hold and what they have lost. */
export function keepBufferReportsCurrent(): void {
  followRun(async (text, isPlayed) => {
    const { scenario } = shownAt(playedScenario(), useSelection.getState().moment);
    const isHolding = useViewState.getState().view?.appenders.some(({ held }) => held > 0);
    const mayReport = isHolding || scenario.steps.some((step) => 'restart' in step || 'reload' in step);
    setResult('buffers', isPlayed && mayReport ? await queries('buffers').reports(text, scenario) : []);
  });
}
