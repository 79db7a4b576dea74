import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../ui/message-of';
import { useDocument, type OpenFile } from './document';

interface LatestAnswer<Value> {
  value?: Value;
  reason?: string;
}

/**
 * Follows `question`, which must be memoized. The last outcome for this document stays until there is a new one, and
 * when the answer is undefined. Questions are asked one at a time, and those that are overtaken meanwhile never.
 */
export function useLatestAnswer<Value>(
  question: (signal: AbortSignal) => Promise<Value | undefined>,
): LatestAnswer<Value> & { isPending: boolean } {
  const opened = useDocument((document) => document.opened);
  const [answer, setAnswer] = useState<LatestAnswer<Value> & { opened: OpenFile }>();
  const [answered, setAnswered] = useState<{ question: unknown }>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    const overtaken = new AbortController();
    const { signal } = overtaken;
    queue.current = queue.current.then(async () => {
      if (signal.aborted) return;
      const outcome: LatestAnswer<Value> = await question(signal).then(
        (value) => ({ value }),
        (error: unknown) => ({ reason: messageOf(error) }),
      );
      if (signal.aborted) return;
      if (outcome.value !== undefined || outcome.reason !== undefined) setAnswer({ ...outcome, opened });
      setAnswered({ question });
    });
    return () => overtaken.abort();
  }, [question, opened]);
  return { ...(answer?.opened === opened ? answer : {}), isPending: answered?.question !== question };
}
