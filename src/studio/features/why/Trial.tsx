import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Explanation } from '../../../analysis/explain/explanation';
import type { EventSpec } from '../../../engine/scenario';
import { queries } from '../../../worker/web-client';
import { showError } from '../../store/page';
import { addSteps, useScenario } from '../../store/scenario';
import { endTrial, setTrialRoute, tryEvent } from '../../store/selection';
import { useView, useViewState } from '../../store/view';
import { messageOf } from '../../ui/message-of';
import { WhyLines } from './WhyLines';

/** The last answer stays until the next one arrives, and for as long as the XML is malformed. */
function useTrialAnswer(trial: EventSpec): { why?: Explanation; reason?: string } {
  const text = useViewState((state) => (state.view?.broken ? undefined : state.text));
  const host = useScenario((scenario) => scenario.host);
  const [answer, setAnswer] = useState<{ why?: Explanation; reason?: string }>({});
  useEffect(() => {
    if (text === undefined) return undefined;
    let isWanted = true;
    const show = (next: typeof answer): void => {
      if (!isWanted) return;
      setAnswer(next);
      setTrialRoute(next.why?.route);
    };
    queries('why')
      .explainTrial(text, { version: 1, host, steps: [] }, trial)
      .then(
        (why) => show({ why }),
        (error: unknown) => show({ reason: messageOf(error) }),
      );
    return () => {
      isWanted = false;
    };
  }, [text, host, trial]);
  return answer;
}

async function keep(log: EventSpec): Promise<void> {
  const refusal = await addSteps([{ log }]);
  if (refusal) showError(refusal);
}

export function Trial({ trial }: { trial: EventSpec }): ReactNode {
  const levels = useView((view) => view.levels.common);
  const { why, reason } = useTrialAnswer(trial);
  const names = new Set([
    ...levels.map(({ name }) => name).filter((name) => name !== 'ALL' && name !== 'OFF'),
    trial.level,
  ]);
  return (
    <>
      <div className="trial" role="group" aria-label="Trial event">
        <span className="clipped" title={trial.logger}>
          <span className="muted">Trying</span> <span className="code">{trial.logger}</span>
        </span>
        <Button className="link push" onPress={() => void keep(trial)}>
          Add to events
        </Button>
        <Button className="icon-button" aria-label="Back to the selected event" onPress={endTrial}>
          <X size={14} />
        </Button>
        <div className="trial-fields">
          <select
            className="input"
            aria-label="Level of the trial"
            value={trial.level}
            onChange={({ target }) => tryEvent({ ...trial, level: target.value })}
          >
            {[...names].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <input
            className="input"
            aria-label="Message of the trial"
            placeholder="Message"
            value={trial.message ?? ''}
            onChange={({ target }) => tryEvent({ ...trial, message: target.value })}
          />
        </div>
      </div>
      {why ? <WhyLines why={why} asked={trial} /> : <p className="empty">{reason}</p>}
    </>
  );
}
