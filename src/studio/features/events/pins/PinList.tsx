import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { ExpectationResult } from '../../../../analysis/expectations/expectations';
import { setResult, useResults } from '../../../store/results';
import { WideDialog } from '../../../ui/WideDialog';
import type { DialogProps } from '../../../ui/dialog-props';
import { PinMark } from './PinMark';
import { changePins, showWhy } from './pins';
import './pins.css';

/** Updates the list without waiting for the worker, so that a quick second click cannot remove the wrong pin. */
function remove(gone: ExpectationResult): void {
  changePins(gone.step, (pins) => pins.toSpliced(gone.index, 1));
  const shifted = (one: ExpectationResult): ExpectationResult =>
    one.step === gone.step && one.index > gone.index ? { ...one, index: one.index - 1 } : one;
  const others = useResults.getState().pins.filter((one) => one !== gone);
  setResult('pins', others.map(shifted));
}

export default function PinList({ onClose }: DialogProps): ReactNode {
  const verdicts = useResults(({ pins }) => pins);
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
