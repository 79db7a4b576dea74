import './moment-text.css';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useScenario, useShownScenario } from '../../store/scenario';
import { goToEnd } from '../../store/selection';

/** Says that a pane shows an earlier moment than the end of the scenario. */
export default function MomentText(): ReactNode {
  const { scenario, isCut } = useShownScenario();
  const steps = useScenario((whole) => whole.steps);
  const [last, place] = [scenario.steps.at(-1), scenario.steps.length];
  if (!isCut || !last) return null;
  const part = 'log' in last && last !== steps[place - 1] ? `event ${last.repeat} of ` : '';
  return (
    <p className="moment-banner" role="status">
      <span>
        As it was after {part}step {place} of {steps.length}.
      </span>
      <Button className="link" onPress={goToEnd}>
        Back to the end
      </Button>
    </p>
  );
}
