import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Answers } from '../../../../editing/purposes/purpose';
import type { Additions, PurposeOffer } from '../../../../views/forms/additions';
import { tryEdit } from '../../../store/edit';
import { select } from '../../../store/selection';
import { FormDialog } from '../../../ui/FormDialog';
import type { Refused } from '../../../ui/refused';
import { OfferList } from './OfferList';
import { QuestionField } from './QuestionField';
import { matching } from './search';
import { FOREIGN, useTypeForm } from './use-type-form';

const STEPS = new Map([
  ['ArrowUp', -1],
  ['ArrowDown', 1],
]);

function addPurpose({ id, appender, questions }: PurposeOffer, answers: Answers): Promise<Refused | undefined> {
  const logger = answers.logger?.trim() || questions.find(({ name }) => name === 'logger')?.default;
  const onDone = (): void => select(appender ? { appender, nth: 0 } : { logger: logger ?? null });
  return tryEdit({ kind: 'addPurpose', purpose: id, answers }, { onDone });
}

export function AddDialog({ additions, onClose }: { additions: Additions; onClose: () => void }): ReactNode {
  const [search, setSearch] = useState('');
  const [wanted, setWanted] = useState<string>();
  const [answersByPurpose, setAnswers] = useState<Record<string, Answers>>({});

  const purposes = matching(additions.purposes, search);
  const types = matching([...additions.types, FOREIGN], search);
  const usable = [...purposes, ...types.filter(({ lack }) => !lack)];
  const chosen = usable.find(({ id }) => id === wanted) ?? usable[0];
  const purpose = purposes.find((offer) => offer === chosen);
  const answers = (purpose && answersByPurpose[purpose.id]) ?? {};
  const [typeFields, addType] = useTypeForm(types.find((offer) => offer === chosen));

  const moveChoice = (event: KeyboardEvent): void => {
    const step = STEPS.get(event.key);
    if (!step || !chosen) return;
    event.preventDefault();
    setWanted((usable[usable.indexOf(chosen) + step] ?? chosen).id);
  };

  return (
    <FormDialog
      title="Add to this config"
      action="Add"
      onSubmit={() => (purpose ? addPurpose(purpose, answers) : addType())}
      onClose={onClose}
    >
      <input
        className="input"
        type="search"
        aria-label="Search the purposes and types"
        placeholder="Search: daily, email, SmtpAppender…"
        autoFocus
        value={search}
        onKeyDown={moveChoice}
        onChange={({ target }) => {
          setSearch(target.value);
          setWanted(undefined);
        }}
      />
      <OfferList purposes={purposes} types={types} chosen={chosen?.id} onChoose={setWanted} />
      <div className="offer-form">
        <p className="hint" aria-live="polite">
          {chosen?.help}
        </p>
        {purpose?.questions.map((question) => (
          <QuestionField
            key={`${purpose.id} ${question.name}`}
            question={question}
            answer={answers[question.name] ?? question.default}
            onAnswer={(answer) =>
              setAnswers({ ...answersByPurpose, [purpose.id]: { ...answers, [question.name]: answer } })
            }
          />
        ))}
        {typeFields}
      </div>
    </FormDialog>
  );
}
