import type { Step } from '../engine/scenario';

/** Where output ends up, whichever appender put it there. `disk` is all files; `mail` is what is sent while running. */
export type Outlet = 'console' | 'mail' | 'disk' | { file: string };

/** A statement about the output of a lesson's events. */
export type Claim =
  /** How often each text appears. */
  | { in: Outlet; times: Record<string, number> }
  /** Every line, in order. */
  | { in: Outlet; lines: string[] }
  | { mails: number }
  | { files: number }
  | { largestFile: number };

export interface Statement {
  text: string;
  claim: Claim;
}

/** In its sentences, `backticks` mark code. */
export interface Lesson {
  /** Part of its link and of saved progress, so it never changes. */
  id: string;
  title: string;
  introduction: string;
  start: string;
  /** A reload of the `start` text stands for saving the file on screen. */
  steps: Step[];
  prediction: { question: string; options: Statement[]; answer: number; result: string };
  task: string;
  goals: Statement[];
  hints: string[];
  solution: string;
}

/** Each of `shown` appears once, and none of `hidden`. */
export function shows(outlet: Outlet, shown: string[], hidden: string[] = []): Claim {
  const times = [...shown.map((text) => [text, 1] as const), ...hidden.map((text) => [text, 0] as const)];
  return { in: outlet, times: Object.fromEntries(times) };
}

export const hides = (outlet: Outlet, ...hidden: string[]): Claim => shows(outlet, [], hidden);

/** The lesson's steps, for the text on screen. */
export function stepsFor({ start, steps }: Lesson, text: string): Step[] {
  return steps.map((step) => ('reload' in step && step.reload === start ? { reload: text } : step));
}
