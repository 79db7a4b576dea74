import type { Step } from '../engine/scenario';

/** Where output ends up, whichever appender put it there. `disk` is all files; `mail` is what is sent while running. */
export type Outlet = 'console' | 'mail' | 'disk' | { file: string };

/** A statement about the output of a lesson's events. */
export type Claim =
  /** Each text appears this many times. */
  | { in: Outlet; times: Record<string, number> }
  /** The output is exactly these lines, in this order. */
  | { in: Outlet; lines: string[] }
  | { mails: number }
  | { files: number }
  | { largestFile: number };

export interface Statement {
  text: string;
  claim: Claim;
}

/** One lesson. In its sentences, `backticks` mark code. */
export interface Lesson {
  /** The id is a part of the lesson's link and of saved progress, so it must never change. */
  id: string;
  title: string;
  introduction: string;
  /** The config that the lesson begins with. */
  start: string;
  /** The events to play. A step that reloads the `start` text reloads the user's current text instead. */
  steps: Step[];
  prediction: { question: string; options: Statement[]; answer: number; result: string };
  task: string;
  goals: Statement[];
  hints: string[];
  solution: string;
}

/** Claims that each text of `shown` appears once, and that no text of `hidden` appears. */
export function shows(outlet: Outlet, shown: string[], hidden: string[] = []): Claim {
  const times = [...shown.map((text) => [text, 1] as const), ...hidden.map((text) => [text, 0] as const)];
  return { in: outlet, times: Object.fromEntries(times) };
}

export const hides = (outlet: Outlet, ...hidden: string[]): Claim => shows(outlet, [], hidden);

/** The lesson's steps, for the text on screen. */
export function stepsFor({ start, steps }: Lesson, text: string): Step[] {
  return steps.map((step) => ('reload' in step && step.reload === start ? { reload: text } : step));
}
