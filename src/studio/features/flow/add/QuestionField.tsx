import { useId, type ReactNode } from 'react';
import type { Question } from '../../../../editing/purposes/purpose';
import { Field } from '../../../ui/Field';

interface QuestionFieldProps {
  question: Question;
  answer: string;
  onAnswer: (answer: string) => void;
}

export function QuestionField({ question, answer, onAnswer }: QuestionFieldProps): ReactNode {
  const { label, options, lacks, suggestions, placeholder } = question;
  const id = useId();
  if (options) {
    return (
      <div className="field" role="radiogroup" aria-labelledby={id}>
        <span id={id}>{label}</span>
        <div className="answer-options">
          {options.map((option) => (
            <label key={option} className="check">
              <input
                type="radio"
                name={id}
                checked={option === answer}
                disabled={lacks?.[option] !== undefined}
                onChange={() => onAnswer(option)}
              />
              {option}
            </label>
          ))}
        </div>
        {lacks && <p className="hint field-about">{Object.values(lacks).join(' ')}</p>}
      </div>
    );
  }
  return (
    <Field label={label}>
      {(control) => (
        <>
          <input
            {...control}
            className="input code"
            list={suggestions && id}
            placeholder={placeholder ?? question.default}
            autoComplete="off"
            spellCheck={false}
            value={answer}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => onAnswer(target.value)}
          />
          <datalist id={id}>
            {suggestions?.map((suggestion) => (
              <option key={suggestion} value={suggestion} />
            ))}
          </datalist>
        </>
      )}
    </Field>
  );
}
