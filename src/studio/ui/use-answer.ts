import { useEffect, useState } from 'react';
import { messageOf } from './message-of';

interface Answer<Value> {
  value?: Value;
  reason?: string;
}

/**
 * Returns the answer to `question`, which must be memoized. It is empty until the answer arrives, and never that of an
 * earlier question.
 */
export function useAnswer<Value>(question: () => Promise<Value>): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value> & { question: unknown }>();
  useEffect(() => {
    let isWanted = true;
    question().then(
      (value) => isWanted && setAnswer({ question, value }),
      (error: unknown) => isWanted && setAnswer({ question, reason: messageOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [question]);
  return answer?.question === question ? answer : {};
}
