import { useState, type ReactNode } from 'react';
import { Field } from './Field';
import { FormDialog } from './FormDialog';
import type { Refused } from './refused';

interface Question {
  label: string;
  value?: string;
  placeholder?: string;
  note?: string;
}

export interface Prompt {
  title: string;
  action: string;
  questions: Question[];
  /** The label of a box that starts ticked. */
  option?: string;
  /** The option starts unticked. */
  isOptionOff?: boolean;
  /** Gets the trimmed answers, in the order of the questions. */
  onSubmit: (answers: string[], isTicked: boolean) => Promise<Refused | undefined>;
}

/** Asks for a few names or numbers. */
export default function PromptDialog(props: Prompt & { onClose: () => void }): ReactNode {
  const { questions, option, isOptionOff, onSubmit, ...dialog } = props;
  const [answers, setAnswers] = useState(questions.map(({ value }) => value ?? ''));
  const [isTicked, setTicked] = useState(!isOptionOff);
  const trimmed = answers.map((answer) => answer.trim());
  return (
    <FormDialog {...dialog} onSubmit={() => onSubmit(trimmed, isTicked)}>
      {questions.map(({ label, placeholder, note }, index) => (
        <Field key={label} label={label} note={note}>
          {(control) => (
            <input
              {...control}
              className="input code"
              placeholder={placeholder}
              autoFocus={index === 0}
              autoComplete="off"
              spellCheck={false}
              value={answers[index]}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) => setAnswers(answers.with(index, target.value))}
            />
          )}
        </Field>
      ))}
      {option && (
        <label className="check">
          <input type="checkbox" checked={isTicked} onChange={({ target }) => setTicked(target.checked)} />
          <span>{option}</span>
        </label>
      )}
    </FormDialog>
  );
}
