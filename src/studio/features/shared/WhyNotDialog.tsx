import { useCallback, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Remedy } from '../../../analysis/why-not/why-not';
import type { Absence, Asked } from '../../../views/queries/why';
import type { OfferedRemedy } from '../../../views/why-not';
import { queries } from '../../../worker/web-client';
import { applyEdits } from '../../../xml/range';
import { changeText, useDocument } from '../../store/document';
import { showToast } from '../../store/page';
import { usePlayedScenario } from '../../store/scenario';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { PhraseText } from '../../ui/marks';
import { useAnswer } from '../../ui/use-answer';
import './why-not-dialog.css';

/** The steps that Apply makes. */
const appliedBy = ({ steps, startsByHand }: Remedy): string => steps.slice(startsByHand ? 1 : 0).join(' ');

function RemedyItem({ remedy, onApply }: { remedy: OfferedRemedy; onApply: () => void }): ReactNode {
  const title = remedy.steps.join(' ');
  return (
    <li>
      <div>
        <b>{title}</b>
        <ul className="hint" aria-label="What it lets through">
          {remedy.effects.map((effect, index) => (
            <li key={index}>{effect}</li>
          ))}
          {remedy.startsByHand && <li>The first step lies outside this file, so you make it yourself.</li>}
          {remedy.effects.length === 0 && <li>No logger or level is routed differently.</li>}
        </ul>
        {remedy.refusal && <p className="hint">{remedy.refusal}</p>}
      </div>
      {remedy.edits.length > 0 && (
        <Button className="button" aria-label={`Apply: ${appliedBy(remedy)}`} onPress={onApply}>
          Apply
        </Button>
      )}
    </li>
  );
}

function Answer({ absence, onApply }: { absence: Absence; onApply: (remedy: Remedy) => void }): ReactNode {
  const { event, reasons, remedies, arrivesAlone } = absence;
  if (absence.isNotLoaded) return <p>The chosen start-up never loads this config. The Start-up tab says why.</p>;
  const verdict = arrivesAlone
    ? 'Fired on its own, it gets there. What keeps it out lies in the other steps, such as a crash, a reload or a full buffer.'
    : 'No small edit gets it there. The problems below the XML may say what is wrong.';
  const offer = remedies.length > 1 ? 'Each of these edits' : 'This edit';
  return (
    <>
      <p className="code clipped muted">
        {event.level} {event.logger} {event.message}
      </p>
      {reasons.map(({ text }, index) => (
        <p key={index}>
          <PhraseText phrase={text} />
        </p>
      ))}
      <p className="muted">
        {remedies.length > 0 ? `${offer} gets it there, and lets through what is listed under it.` : verdict}
      </p>
      <ul className="remedies">
        {remedies.map((remedy, index) => (
          <RemedyItem key={index} remedy={remedy} onApply={() => onApply(remedy)} />
        ))}
      </ul>
    </>
  );
}

export default function WhyNotDialog({
  asked,
  appender,
  onClose,
}: DialogProps & { asked: Asked; appender: string }): ReactNode {
  const text = useDocument((document) => document.text);
  const scenario = usePlayedScenario();
  const { value, reason } = useAnswer(
    useCallback(() => queries('why').absence(text, scenario, asked, appender), [text, scenario, asked, appender]),
  );
  const apply = (remedy: Remedy): void => {
    onClose();
    changeText(applyEdits(text, remedy.edits));
    showToast({ text: `Done: ${appliedBy(remedy)}` });
  };
  return (
    <WideDialog title={`Why is it not in ${appender}?`} onClose={onClose}>
      {value ? <Answer absence={value} onApply={apply} /> : <p role="status">{reason ?? 'Trying edits…'}</p>}
    </WideDialog>
  );
}
