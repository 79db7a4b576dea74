import type { SaxesCause } from './saxes-cause';

export interface OpenTag {
  name: string;
  /** The offset of its "<". */
  start: number;
}

/** What is known when saxes gives up, which can be far past the fault. */
export interface Failure {
  text: string;
  cause: SaxesCause;
  /** This is quoted to the user where we have no better words. Decisions go by `cause` alone. */
  saxesMessage: string;
  /** The offset just after the last character that saxes read. */
  position: number;
  /** The end of the last whole piece of markup. */
  lastMarkupEnd: number;
  open: readonly OpenTag[];
  lastClosed: OpenTag | undefined;
}
