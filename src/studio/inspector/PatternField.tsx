import type { ReactNode } from 'react';
import type { PatternPiece } from '../../analysis/form-model';
import { Field, type FieldProps } from '../ui/Field';
import { useTextDraft, type Commit } from '../ui/use-draft';

interface PatternFieldProps extends FieldProps {
  value: string;
  pieces: PatternPiece[];
  placeholder?: string;
  onCommit: Commit<string>;
}

/** The pieces that still stand at the start of the typed text, then the rest of it. */
function piecesFor(text: string, pieces: PatternPiece[]): PatternPiece[] {
  const kept: PatternPiece[] = [];
  let end = 0;
  for (const piece of pieces) {
    if (!text.startsWith(piece.text, end)) break;
    kept.push(piece);
    end += piece.text.length;
  }
  return [...kept, { text: text.slice(end) }];
}

/** A transparent text area over the same text in colour. */
export function PatternField({ value, pieces, placeholder, onCommit, ...field }: PatternFieldProps): ReactNode {
  const { input, refusal } = useTextDraft(value, onCommit, 'live');
  return (
    <Field {...field} isStacked problem={refusal ?? field.problem}>
      {(control) => (
        <div className="pattern">
          <div className="input code" aria-hidden>
            {piecesFor(input.value, pieces).map(({ text, help }, index) => (
              <span key={index} className={help && 'converter'}>
                {text}
              </span>
            ))}{' '}
          </div>
          <textarea {...control} {...input} className="input code" placeholder={placeholder} spellCheck={false} />
        </div>
      )}
    </Field>
  );
}
