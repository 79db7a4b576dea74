import { create } from 'zustand';
import type { OpenFile } from '../../../store/document';

export const STARTS = {
  opened: 'The config as it was opened',
  present: 'The config as it is now',
  copy: 'A copy that I change here',
};

/** What a teacher has entered in the dialog. */
export interface Draft {
  title: string;
  task: string;
  /** One hint to a line. */
  hints: string;
  start: keyof typeof STARTS;
  copy?: string;
  /** The sentences of the chosen goals. A goal that the workspace no longer has drops out by itself. */
  goals: string[];
  hasSolution: boolean;
}

const EMPTY: Draft = { title: '', task: '', hints: '', start: 'opened', goals: [], hasSolution: false };

/** Each document keeps its draft while the page is open, so that the teacher can close the dialog to pin an event. */
const useDrafts = create<ReadonlyMap<OpenFile, Draft>>(() => new Map());

export function useDraft(file: OpenFile): [Draft, (change: Partial<Draft>) => void] {
  const draft = useDrafts((drafts) => drafts.get(file) ?? EMPTY);
  return [draft, (change) => useDrafts.setState((drafts) => new Map(drafts).set(file, { ...draft, ...change }), true)];
}
