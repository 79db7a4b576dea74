import { create } from 'zustand';
import type { Round } from '../../../../views/queries/practice';

export const PRACTICE_LINK = '#practice=';

/** The open round, if there is one. `opening` changes each time that a round opens, even if it is the same one. */
export const usePractice = create<{ round?: Round; opening: number }>(() => ({ opening: 0 }));

export function setOpenRound(round: Round | undefined): void {
  usePractice.setState(({ opening }) => ({ round, opening: opening + 1 }));
}
