import { createContext, use, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export const PaneToolsElement = createContext<HTMLElement | null>(null);

/** Puts its children in the header of the pane that it is in. */
export function PaneTools({ children }: { children: ReactNode }): ReactNode {
  const element = use(PaneToolsElement);
  return element && createPortal(children, element);
}
