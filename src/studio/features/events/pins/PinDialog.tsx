import { useCallback, useState, type ReactNode } from 'react';
import type { Expectation } from '../../../../engine/scenario';
import { queries } from '../../../../worker/web-client';
import { useDocument } from '../../../store/document';
import { playedScenario, useScenario } from '../../../store/scenario';
import { useSelection } from '../../../store/selection';
import { selectedStep } from '../../../store/steps';
import { useViewState } from '../../../store/view';
import { Field, Refusal } from '../../../ui/Field';
import { FormDialog } from '../../../ui/FormDialog';
import { Picker } from '../../../ui/Picker';
import type { DialogProps } from '../../../ui/dialog-props';
import { useAnswer } from '../../../ui/use-answer';
import { changePins } from './pins';

const KINDS = { once: 'Reaches it once', never: 'Never reaches it', prints: 'Prints this text' };

/** The form starts from what happens to the event now, since most pins are there to keep that. */
export default function PinDialog({ onClose }: DialogProps): ReactNode {
  const [index] = useState(() => selectedStep());
  const step = useScenario(({ steps }) => steps[index]);
  const [chosen, setChosen] = useState<{ appender?: string; kind?: keyof typeof KINDS; text?: string }>({});
  const { value: outcomes, reason } = useAnswer(
    useCallback(() => {
      const event = useSelection.getState().event ?? useViewState.getState().view?.why?.event ?? -1;
      return queries('pins').outcomes(useDocument.getState().text, playedScenario(), event);
    }, []),
  );
  if (!step || !('log' in step) || !(outcomes ?? reason)) return null;

  const now =
    outcomes?.find(({ appender }) => appender === chosen.appender) ??
    outcomes?.find(({ times }) => times > 0) ??
    outcomes?.[0];
  const isRepeated = (step.repeat ?? 1) > 1;
  const kind = chosen.kind ?? (now?.times === 0 ? 'never' : 'once');
  const printed = isRepeated ? step.log.message : now?.text;
  const text = chosen.text ?? printed ?? '';

  const pin = async (): Promise<string | undefined> => {
    if (!now) return 'There is no appender to pin an outcome to.';
    if (kind === 'prints' && text === '') return 'Type the text that it must print.';
    const { appender } = now;
    const added: Expectation = kind === 'prints' ? { appender, text } : { appender, times: kind === 'once' ? 1 : 0 };
    const isReplaced = (old: Expectation): boolean => old.appender === appender && old.text === added.text;
    changePins(index, (pins) => [...pins.filter((old) => !isReplaced(old)), added]);
    return undefined;
  };
  return (
    <FormDialog title="Pin an outcome" action="Pin it" onSubmit={pin} onClose={onClose}>
      <p className="hint">
        Checked after every edit, for {isRepeated ? 'each' : 'the'} {step.log.level} from {step.log.logger} in step{' '}
        {index + 1}.
      </p>
      <Refusal reason={reason} />
      <Field label="Appender" note={now && `Now the event ${now.times > 0 ? 'reaches' : 'does not reach'} it.`}>
        {(control) => (
          <select
            {...control}
            className="input"
            autoFocus
            value={now?.appender}
            onChange={({ target }) => setChosen({ kind: chosen.kind, appender: target.value })}
          >
            {outcomes?.map(({ appender }) => (
              <option key={appender} value={appender}>
                {appender}
              </option>
            ))}
          </select>
        )}
      </Field>
      <Picker
        label="Outcome"
        options={KINDS}
        value={kind}
        onPick={(picked) => setChosen({ ...chosen, kind: picked })}
      />
      {kind === 'prints' && (
        <Field label="Text" isStacked note="Any part of what it prints will do, so you can leave out the time.">
          {(control) => (
            <textarea
              {...control}
              className="input code"
              value={text}
              onChange={({ target }) => setChosen({ ...chosen, text: target.value })}
            />
          )}
        </Field>
      )}
    </FormDialog>
  );
}
