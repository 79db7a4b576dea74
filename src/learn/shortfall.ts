import type { Step } from '../engine/scenario';

/** Why a goal is not met. */
export interface Shortfall {
  /** What should happen, and what happens instead. */
  text: string;
  /** An event that shows it when it is fired after the assignment's own. */
  event?: Step;
  /** Steps that show it when they are played in place of the assignment's own. */
  steps?: Step[];
}
