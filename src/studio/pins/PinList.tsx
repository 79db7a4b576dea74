import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { ExpectationResult } from '../../analysis/expectations/expectations';
import { PinMark } from '../events/StepContent';
import { useVerdicts } from '../events/steps';
import { WideDialog } from '../shell/WideDialog';
import type { DialogProps } from '../shell/dialogs';
import { changePins, showWhy } from './pins';
import './pins.css';

/** The list follows at once, so that a second click cannot act on places that have shifted. */
function remove(gone: ExpectationResult): void {
  changePins(gone.step, (pins) => pins.toSpliced(gone.index, 1));
  const shifted = (one: ExpectationResult): ExpectationResult =>
    one.step === gone.step && one.index > gone.index ? { ...one, index: one.index - 1 } : one;
  useVerdicts.setState(({ verdicts }) => ({ verdicts: verdicts.filter((one) => one !== gone).map(shifted) }));
}

export default function PinList({ onClose }: DialogProps): ReactNode {
  const { verdicts } = useVerdicts();
  return (
    <WideDialog title="Pins" onClose={onClose}>
      {verdicts.length === 0 && <p className="empty">No outcome is pinned.</p>}
      <ul className="pins">
        {verdicts
          .toSorted((a, b) => Number(a.passed) - Number(b.passed))
          .map((verdict) => (
            <li key={`${verdict.step} ${verdict.index}`}>
              <PinMark passed={verdict.passed} />
              <p>
                <span className="muted">Step {verdict.step + 1}</span> {verdict.message}
              </p>
              <Button
                className="link"
                isDisabled={verdict.event === undefined}
                onPress={() => {
                  onClose();
                  showWhy(verdict);
                }}
              >
                Why
              </Button>
              <Button className="link" onPress={() => remove(verdict)}>
                Remove
              </Button>
            </li>
          ))}
      </ul>
      <p className="hint">
        Pins are part of the scenario. Download it as JSON, and <code>log4net-studio run --scenario</code> ends with 1
        when one fails.
      </p>
    </WideDialog>
  );
}
