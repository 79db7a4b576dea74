import { useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { reasonOf, type Refused } from './refused';

/** Resolves when the value is shown, or to the reason why it was refused. */
export type Commit<Value> = (value: Value) => Promise<Refused | undefined>;

interface RefusalState {
  refusal: string | undefined;
  /** It is present when the refused value can be written all the same. */
  force: (() => void) | undefined;
}

/** `onForced` is called when a refused value has been written after all. */
export function useRefusal(onForced?: () => void): [RefusalState, (refused: Refused | undefined) => void] {
  const [refused, setRefused] = useState<Refused>();
  const settle = (again: Refused | undefined): void => {
    setRefused(again);
    if (!again) onForced?.();
  };
  const force = typeof refused === 'object' ? (): void => void refused.force().then(settle) : undefined;
  return [{ refusal: reasonOf(refused), force }, setRefused];
}

interface Draft<Value> extends RefusalState {
  shown: Value;
  send: (value: Value) => void;
}

/** Shows a choice at once, while it is on its way through the worker. */
export function usePending<Value>(value: Value, commit: Commit<Value>): Draft<Value> {
  const [pending, setPending] = useState<{ value: Value }>();
  const [objection, setRefusal] = useRefusal();
  const send = (next: Value): void => {
    const sent = { value: next };
    setPending(sent);
    void commit(next).then((reason) => {
      setRefusal(reason);
      setPending((latest) => (latest === sent ? undefined : latest));
    });
  };
  return { shown: pending ? pending.value : value, ...objection, send };
}

type TextElement = HTMLInputElement | HTMLTextAreaElement;

interface TextDraft extends RefusalState {
  /** Shows a text as if it had been typed, and commits it, by `write` if that is given. */
  send: (text: string, write?: Commit<string>) => void;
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
  const [objection, setRefusal] = useRefusal(() => setDraft(undefined));
  const drop = (): void => {
    setDraft(undefined);
    setRefusal(undefined);
  };
  const send = (text: string, write = commit): void => {
    setDraft(text);
    void write(text).then((reason) => {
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
  return { ...objection, send, input };
}
