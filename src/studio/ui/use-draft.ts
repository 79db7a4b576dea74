import { useState, type ChangeEvent, type KeyboardEvent } from 'react';

/** Resolves when the value is shown, or to the reason why it was refused. */
export type Commit<Value> = (value: Value) => Promise<string | undefined>;

interface Draft<Value> {
  shown: Value;
  refusal: string | undefined;
  send: (value: Value) => void;
}

/** Shows a choice at once, while it is on its way through the worker. */
export function usePending<Value>(value: Value, commit: Commit<Value>): Draft<Value> {
  const [pending, setPending] = useState<{ value: Value }>();
  const [refusal, setRefusal] = useState<string>();
  const send = (next: Value): void => {
    const sent = { value: next };
    setPending(sent);
    void commit(next).then((reason) => {
      setRefusal(reason);
      setPending((latest) => (latest === sent ? undefined : latest));
    });
  };
  return { shown: pending ? pending.value : value, refusal, send };
}

type TextElement = HTMLInputElement | HTMLTextAreaElement;

interface TextDraft {
  refusal: string | undefined;
  input: {
    value: string;
    onChange: (event: ChangeEvent<TextElement>) => void;
    onBlur: () => void;
    onKeyDown: (event: KeyboardEvent<TextElement>) => void;
  };
}

/**
 * Typed text is committed on Enter and on leaving the field (`multiline`: only on leaving; `live`: at each key), and
 * Escape drops it. Text that is refused stays in the field.
 */
export function useTextDraft(value: string, commit: Commit<string>, mode: 'line' | 'multiline' | 'live'): TextDraft {
  const [draft, setDraft] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const drop = (): void => {
    setDraft(undefined);
    setRefusal(undefined);
  };
  const send = (text: string): void => {
    void commit(text).then((reason) => {
      setRefusal(reason);
      if (!reason) setDraft((latest) => (latest === text ? undefined : latest));
    });
  };
  const finish = (): void => (draft === undefined || draft === value ? drop() : send(draft));
  const input: TextDraft['input'] = {
    value: draft ?? value,
    onChange: ({ target }) => {
      setDraft(target.value);
      if (mode === 'live') send(target.value);
    },
    onBlur: finish,
    onKeyDown: (event) => {
      if (event.key === 'Escape' && draft !== undefined) {
        event.stopPropagation();
        drop();
      } else if (event.key === 'Enter' && mode !== 'multiline' && !event.nativeEvent.isComposing) {
        event.preventDefault();
        finish();
      }
    },
  };
  return { refusal, input };
}
