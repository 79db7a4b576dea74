import { useEffect, useRef, type DOMAttributes, type RefObject } from 'react';

/**
 * An edit may take away the row or the wire that has the focus, or the row that a dialog would give it back to. The
 * board's selected row then gets it. Returns the board's handlers.
 */
export function useKeptFocus(board: RefObject<HTMLElement | null>): DOMAttributes<HTMLElement> {
  const focused = useRef<HTMLElement>(undefined);
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      if (!focused.current || focused.current.isConnected) return;
      focused.current = undefined;
      if (document.activeElement !== document.body) return;
      board.current?.querySelector<HTMLElement>('[data-selected]')?.focus({ preventScroll: true });
    });
    return () => cancelAnimationFrame(frame);
  });
  return { onFocusCapture: ({ target }) => (focused.current = target) };
}
