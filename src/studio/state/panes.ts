import { create } from 'zustand';

interface PanesState {
  /** The ids of the panes that were asked for, the latest first. Each strip of tabs shows the first that it has. */
  recent: string[];
}

export const usePanes = create<PanesState>(() => ({ recent: [] }));

/** Brings a pane's tab to the front, and expands it when it is collapsed. */
export function showPane(id: string): void {
  usePanes.setState(({ recent }) => ({ recent: [id, ...recent.filter((other) => other !== id)] }));
}
