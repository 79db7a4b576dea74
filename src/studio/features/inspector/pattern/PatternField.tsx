import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../../../catalog/converters';
import { LAYOUT_PRESETS, PATH_PRESETS } from '../../../../catalog/pattern-presets';
import type { ConverterInfo } from '../../../../catalog/schema';
import { existsIn } from '../../../../catalog/target';
import type { Control, PatternToken } from '../../../../views/forms/form-model';
import { useView } from '../../../store/view';
import { Field, type FieldProps } from '../../../ui/Field';
import { MenuButton } from '../../../ui/MenuButton';
import { useTextDraft, type Commit } from '../../../ui/use-draft';
import { Completions } from './Completions';
import { TokenSheet } from './TokenSheet';
import { completionsAt, piecesFor, tokenAt, withToken, type Completion } from './pattern-text';
import './pattern.css';

const PRESETS = { layout: LAYOUT_PRESETS, path: PATH_PRESETS, string: [] };

interface PatternFieldProps extends FieldProps {
  value: string;
  control: Extract<Control, { kind: 'pattern' }>;
  placeholder?: string;
  onCommit: Commit<string>;
}

/** The pattern is typed in a transparent text area, which lies over a coloured copy of the same text. */
export function PatternField({ value, control, placeholder, onCommit, ...field }: PatternFieldProps): ReactNode {
  const { pieces, use } = control;
  const { input, refusal, force, send } = useTextDraft(value, onCommit, 'live');
  const target = useView((view) => view.target);
  const area = useRef<HTMLTextAreaElement>(null);
  const listId = useId();
  const [offer, setOffer] = useState<{ choices: Completion[]; active: number }>();
  // Where the user last put the caret, other than by typing.
  const [caret, setCaret] = useState<number>();

  const all = use === 'layout' ? LAYOUT_CONVERTERS : STRING_CONVERTERS;
  const converters = all.filter((info) => existsIn(info, target));
  const infoOf = ({ name, isCustom }: PatternToken): ConverterInfo | undefined =>
    isCustom ? undefined : converters.find(({ names }) => names.includes(name));
  const token = caret === undefined ? undefined : tokenAt(pieces, caret);

  const complete = ({ value: text, selectionStart }: HTMLTextAreaElement): void => {
    const choices = completionsAt(text, selectionStart, converters);
    setOffer(choices.length > 0 ? { choices, active: 0 } : undefined);
    setCaret(undefined);
  };
  const accept = (choice: Completion): void => {
    flushSync(() => send(choice.text));
    area.current?.setSelectionRange(choice.caret, choice.caret);
    setOffer(undefined);
  };
  const point = ({ selectionStart }: HTMLTextAreaElement): void => {
    setOffer(undefined);
    setCaret(selectionStart);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const { choices = [], active = 0 } = offer ?? {};
    const choice = event.nativeEvent.isComposing ? undefined : choices[active];
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (event.key === ' ' && event.ctrlKey) complete(event.currentTarget);
    else if (choice && step) setOffer({ choices, active: (active + step + choices.length) % choices.length });
    else if (choice && event.key === 'Enter') accept(choice);
    else if (choice && event.key === 'Escape') setOffer(undefined);
    else return input.onKeyDown(event);
    event.preventDefault();
    event.stopPropagation();
  };
  const presets = PRESETS[use]
    .filter((preset) => existsIn(preset, target))
    .map(({ label, pattern }) => ({ label, help: pattern, run: () => send(pattern) }));

  return (
    <>
      <Field {...field} isStacked problem={refusal} onForce={force}>
        {(labelled) => (
          <div className="pattern">
            <div className="input code" aria-hidden>
              {piecesFor(input.value, pieces).map((piece, index) => (
                <span
                  key={index}
                  className={piece.token ? 'converter' : piece.isDropped ? 'dropped' : undefined}
                  data-current={(token && piece.token === token) || undefined}
                >
                  {piece.text}
                </span>
              ))}{' '}
            </div>
            <textarea
              {...labelled}
              ref={area}
              className="input code"
              placeholder={placeholder}
              spellCheck={false}
              aria-autocomplete="list"
              aria-controls={offer && listId}
              aria-activedescendant={offer && `${listId}-${offer.active}`}
              value={input.value}
              onChange={(event) => {
                input.onChange(event);
                complete(event.target);
              }}
              onBlur={() => {
                input.onBlur();
                setOffer(undefined);
              }}
              onClick={({ currentTarget }) => point(currentTarget)}
              onKeyDown={onKeyDown}
              onKeyUp={({ key, currentTarget }) => /^(Arrow(Left|Right)|Home|End)$/.test(key) && point(currentTarget)}
            />
            {offer && <Completions id={listId} {...offer} onPick={accept} />}
          </div>
        )}
      </Field>
      {token && (
        <TokenSheet
          key={token.start}
          token={token}
          info={infoOf(token)}
          onChange={(changed) => {
            setCaret(changed.start);
            return onCommit(withToken(value, changed));
          }}
          onClose={() => {
            setCaret(undefined);
            area.current?.focus();
          }}
        />
      )}
      <div className="section-head hint">
        Type % for more, or click a token.
        {presets.length > 0 && (
          <MenuButton className="link" items={presets}>
            Presets
          </MenuButton>
        )}
      </div>
    </>
  );
}
