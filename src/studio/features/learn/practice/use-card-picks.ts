import { useEffect, useEffectEvent } from 'react';
import type { Counts } from '../../../../learn/practice/tree';
import { keyOf } from '../../../store/subjects';

const cardOf = (appender: string): HTMLElement | null =>
  document.querySelector(`[data-node="${keyOf({ appender, nth: 0 })}"]`);

/**
 * Lets the learner answer on Flow's cards, and marks each with its count. It listens for clicks and keys, and not to the
 * selection, since the arrow keys move that too and a second click does not change it.
 */
export function useCardPicks(appenders: string[], counts: Counts, onPick: (appender: string) => void): void {
  const pick = useEffectEvent((event: MouseEvent | KeyboardEvent) => {
    if ('key' in event && (event.repeat || (event.key !== 'Enter' && event.key !== ' '))) return;
    const row = event.target instanceof Element ? event.target.closest('.node-row') : null;
    const appender = appenders.find((name) => row?.contains(cardOf(name)));
    if (appender) onPick(appender);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['click', 'keydown'] as const)
      document.addEventListener(type, (event) => pick(event), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  useEffect(() => {
    const picked = Object.entries(counts).filter(([, times]) => times > 0);
    for (const [name, times] of picked) cardOf(name)?.setAttribute('data-picked', `×${times}`);
    return () => picked.forEach(([name]) => cardOf(name)?.removeAttribute('data-picked'));
  }, [counts]);
}
