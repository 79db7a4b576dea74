import { useEffect, useRef } from 'react';

/**
 * Tells whether the last thing that the user did was to press Tab. A list selects whatever gets the focus, and the
 * way from a logger to its form leads through the list of appenders: passing through must not select.
 */
export function useTabbing(): () => boolean {
  const isTabbing = useRef(false);
  useEffect(() => {
    const listening = new AbortController();
    const note = (event: Event): void => {
      isTabbing.current = event instanceof KeyboardEvent && event.key === 'Tab';
    };
    for (const type of ['keydown', 'pointerdown', 'click'])
      window.addEventListener(type, note, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return () => isTabbing.current;
}
