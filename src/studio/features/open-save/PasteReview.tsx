import { useCallback, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { AppenderId } from '../../../config/lookup';
import type { Pasted } from '../../../views/queries/paste';
import { queries } from '../../../worker/web-client';
import { changeText, undo, useDocument } from '../../store/document';
import { showToast } from '../../store/page';
import { currentScenario } from '../../store/scenario';
import { select, useSelection } from '../../store/selection';
import { Refusal } from '../../ui/Field';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { useAnswer } from '../../ui/use-answer';
import { Diff } from './Diff';
import './paste.css';

export interface PasteReviewProps {
  pasted: Pasted;
  /** The text that the paste has replaced in the editor. A new config then takes the place of the paste. */
  replaced?: string;
  openNew?: (text: string) => Promise<void>;
  openUnchanged?: () => Promise<void>;
}

function Sentences({ title, sentences }: { title: string; sentences: string[] }): ReactNode {
  if (sentences.length === 0) return null;
  return (
    <div className="paste-sentences">
      <h3>{title}</h3>
      <ul aria-label={title}>
        {sentences.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
    </div>
  );
}

/** Lists the config's appenders, the selected one first. */
async function appendersOf(text: string): Promise<AppenderId[]> {
  const all = await queries('paste').appenders(text, currentScenario().host);
  const { subject } = useSelection.getState();
  const isSelected = ({ appender, nth }: AppenderId): boolean =>
    subject !== undefined && 'appender' in subject && subject.appender === appender && (subject.nth ?? 0) === nth;
  return [...all.filter(isSelected), ...all.filter((id) => !isSelected(id))];
}

/** Shows what was repaired in a paste, and what adding it or opening it would give. */
export default function PasteReview(props: PasteReviewProps & DialogProps): ReactNode {
  const { pasted, replaced, openNew, openUnchanged, onClose } = props;
  const { name, text: current } = useDocument();
  const config = replaced ?? current;
  const canAdd = config.trim() !== '';
  const [isAdding, setAdding] = useState(canAdd && pasted.kind === 'snippet' && replaced === undefined);
  const [choice, setChoice] = useState(0);
  const { value: appenders = [] } = useAnswer(useCallback(() => appendersOf(config), [config]));
  const ask = useCallback(async () => {
    const { host } = currentScenario();
    if (!isAdding) return queries('paste').asNew(pasted.text, host);
    return queries('paste').add(config, pasted.text, (await appendersOf(config))[choice], host);
  }, [isAdding, config, pasted, choice]);
  const { value: plan, reason } = useAnswer(ask);

  async function selectAdded(text: string): Promise<void> {
    const known = new Set(appenders.map(({ appender }) => appender));
    const added = (await appendersOf(text)).find(({ appender }) => !known.has(appender));
    if (added) select(added);
  }

  const accept = (): void => {
    if (!plan?.ok) return;
    onClose();
    if (!isAdding && openNew) return void openNew(plan.text);
    // The paste in the editor and its repair are one step of Undo.
    if (replaced !== undefined) undo();
    changeText(plan.text);
    if (!isAdding) return;
    showToast({ text: `The pasted XML is added to ${name}. Undo takes it out again.` });
    void selectAdded(plan.text);
  };
  const keepUnchanged = (): void => {
    onClose();
    void openUnchanged?.();
  };

  return (
    <WideDialog title="Use the pasted XML" onClose={onClose}>
      {canAdd && (
        <div className="paste-choices">
          <div role="radiogroup" aria-label="What to do with it">
            <label>
              <input type="radio" name="paste" checked={isAdding} onChange={() => setAdding(true)} />
              Add it to {name}
            </label>
            <label>
              <input type="radio" name="paste" checked={!isAdding} onChange={() => setAdding(false)} />
              {openNew ? 'Open it as a new config' : 'Replace the whole config'}
            </label>
          </div>
          {isAdding && pasted.needsAppender && appenders.length > 0 && (
            <label>
              Appender
              <select className="input" value={choice} onChange={(event) => setChoice(Number(event.target.value))}>
                {appenders.map(({ appender, nth }, index) => (
                  <option key={index} value={index}>
                    {nth ? `${appender} (${nth + 1})` : appender}
                  </option>
                ))}
              </select>
            </label>
          )}
        </div>
      )}
      <Sentences title="Repaired" sentences={pasted.repairs} />
      <Refusal reason={plan?.ok === false ? plan.reason : reason} />
      {plan?.ok && (
        <div className="paste-result">
          <Sentences title="Changes" sentences={plan.notes} />
          <Sentences title="Still wrong" sentences={plan.faults} />
          {isAdding ? (
            <Diff before={config} after={plan.text} />
          ) : (
            <pre className="text-preview code" role="group" aria-label="The new config" tabIndex={0}>
              {plan.text}
            </pre>
          )}
        </div>
      )}
      <div className="sheet-buttons">
        <Button className="button" onPress={keepUnchanged}>
          {openUnchanged ? 'Open without repairs' : 'Keep as pasted'}
        </Button>
        <Button
          className="button primary"
          autoFocus
          isPending={!plan && !reason}
          isDisabled={plan?.ok === false}
          onPress={accept}
        >
          {isAdding ? 'Add' : openNew ? 'Open as new' : 'Use this config'}
        </Button>
      </div>
    </WideDialog>
  );
}
