import { useCallback, useMemo, type ReactNode } from 'react';
import type { ExerciseLink } from '../../../../learn/exercise';
import { useDocument } from '../../../store/document';
import { unwatchedScenario } from '../../../store/scenario';
import { CopyButton } from '../../../ui/CopyButton';
import { Field, Refusal } from '../../../ui/Field';
import { Picker } from '../../../ui/Picker';
import { WideDialog } from '../../../ui/WideDialog';
import type { DialogProps } from '../../../ui/dialog-props';
import { useAnswer } from '../../../ui/use-answer';
import { lessonQueries } from '../open-lesson';
import { EXERCISE_LINK } from '../store';
import { GoalChoices } from './GoalChoices';
import { STARTS, useDraft } from './draft';
import './exercise.css';

const LONG_LINK = 8000;

interface TextBoxProps {
  label: string;
  rows: number;
  value: string;
  isCode?: boolean;
  onChange: (value: string) => void;
}

function TextBox({ label, rows, value, isCode, onChange }: TextBoxProps): ReactNode {
  const shared = { value, className: isCode ? 'input code' : 'input', spellCheck: !isCode };
  return (
    <Field label={label} isStacked>
      {(control) =>
        rows === 1 ? (
          <input {...control} {...shared} maxLength={100} onChange={({ target }) => onChange(target.value)} />
        ) : (
          <textarea {...control} {...shared} rows={rows} onChange={({ target }) => onChange(target.value)} />
        )
      }
    </Field>
  );
}

function Remarks({ link: { warnings, omitted, packed } }: { link: ExerciseLink }): ReactNode {
  const removed = [...new Set(omitted.map(({ what, where }) => `${what} (${where})`))];
  return (
    <>
      {warnings.map((warning) => (
        <p key={warning} className="exercise-warning">
          Warning: {warning}
        </p>
      ))}
      <p className="hint">
        {removed.length > 0 ? `Left out of the link: ${removed.join('; ')}. ` : 'No secret was found. '}
        Secrets are found by their names and shapes, so open the link and read it before you send it.
        {packed.length > LONG_LINK && ' Some mail and chat programs cut a link this long.'}
      </p>
    </>
  );
}

export default function ExerciseDialog({ onClose }: DialogProps): ReactNode {
  const { text, opened, inputs } = useDocument();
  const scenario = useMemo(() => unwatchedScenario(), []);
  const [draft, change] = useDraft(opened);
  const start = { opened: opened.text, present: text, copy: draft.copy ?? text }[draft.start];
  const findGoals = useCallback(
    () => lessonQueries.possibleGoals(text, scenario, inputs.matrixRows ?? []),
    [text, scenario, inputs],
  );
  const { value: possible, reason: refusal } = useAnswer(findGoals);
  const isReady = draft.task.trim() !== '' && possible?.some((goal) => draft.goals.includes(goal.text));
  const make = useCallback(async () => {
    if (!isReady || !possible) return undefined;
    const { title, task, hasSolution } = draft;
    const hints = draft.hints.split('\n').filter((hint) => hint.trim() !== '');
    const goals = possible.filter((goal) => draft.goals.includes(goal.text));
    const solution = hasSolution ? text : undefined;
    return lessonQueries.makeExercise({ title, task, hints, start, solution, scenario, goals }, text);
  }, [isReady, possible, draft, start, scenario, text]);
  const { value: link, reason } = useAnswer(make);
  // The query is left out, because it may hold the command's token.
  const address = link && location.origin + location.pathname + EXERCISE_LINK + link.packed;

  return (
    <WideDialog title="Make an exercise" onClose={onClose}>
      <div className="exercise-form">
        <div>
          <TextBox label="Title" rows={1} value={draft.title} onChange={(title) => change({ title })} />
          <TextBox label="Task" rows={3} value={draft.task} onChange={(task) => change({ task })} />
          <TextBox label="Hints, one to a line" rows={2} value={draft.hints} onChange={(hints) => change({ hints })} />
          <Picker
            label="The learner starts from"
            isStacked
            options={STARTS}
            value={draft.start}
            onPick={(picked) => change({ start: picked })}
          />
          <label className="check">
            <input
              type="checkbox"
              checked={draft.hasSolution}
              onChange={({ target }) => change({ hasSolution: target.checked })}
            />
            <span>Include my config as the solution</span>
          </label>
        </div>
        <GoalChoices goals={possible ?? []} chosen={draft.goals} onChange={(goals) => change({ goals })} />
      </div>
      {draft.start === 'copy' && (
        <TextBox label="The start’s XML" rows={6} isCode value={start} onChange={(copy) => change({ copy })} />
      )}
      <Refusal reason={refusal ?? reason} />
      <div className="exercise-remarks" role="status">
        {!isReady && <p className="hint">Write the task and choose a goal, and the link appears.</p>}
        {link && <Remarks link={link} />}
      </div>
      <div className="sheet-buttons exercise-link">
        <input
          className="input code"
          aria-label="Link"
          readOnly
          value={address ?? ''}
          onFocus={({ target }) => target.select()}
        />
        {address && (
          <a href={address} target="_blank" rel="noreferrer">
            Try it in a new tab
          </a>
        )}
        <CopyButton className="button primary" text={address}>
          Copy link
        </CopyButton>
      </div>
    </WideDialog>
  );
}
