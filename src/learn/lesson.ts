import { COMMON_LEVELS } from '../catalog/levels';
import type { Subject } from '../config/lookup';
import type { HostSettings, Step } from '../engine/scenario';
import type { ExerciseGoal } from '../formats/exercise';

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

/** What must become of every event of some kind. It is checked on events that the learner has not seen. */
export interface Rule {
  in: Exclude<Outlet, 'mail' | 'disk'>;
  /** How often each event is written. "as before" is as often as the lesson's start writes it. */
  times: number | 'as before';
  /** The rule speaks of this logger and those below it. Without it, the rule speaks of every logger. */
  from?: string;
  /** This logger and those below it are left out. */
  except?: string;
  /** The default is the five levels of `ILog`. */
  levels?: string[];
  /** Each message contains this text. */
  containing?: string;
  /** Messages that a careless answer would get wrong. */
  messages?: string[];
}

/** A scenario that the learner has not seen, for a goal that one event cannot test. */
export interface Trial {
  steps: Step[];
  /** A sentence on what is logged, and on what should come of it. */
  should: string;
  claims: Claim[];
}

/** The claim is about the lesson's own events. Once it holds, the rules and the trials are checked. */
export interface LessonGoal extends Statement {
  rules?: Rule[];
  trials?: Trial[];
}

/** What a learner is asked to do, in a lesson or in a teacher's exercise. */
export interface Assignment {
  /** The id is a part of a lesson's link and of saved progress, so it must never change. */
  id: string;
  title: string;
  /** The config that the learner begins with. */
  start: string;
  host?: HostSettings;
  /** The events to play. A step that reloads the `start` text reloads the user's current text instead. */
  steps: Step[];
  task: string;
  goals: (LessonGoal | (ExerciseGoal & { text: string }))[];
  hints: string[];
  solution?: string;
  /** The panes that stand beside Flow while the learner works on the task. */
  panes: Pane[];
  /** What is selected at first. */
  subject?: Subject;
}

type Pane = 'events' | 'output' | 'why' | 'files' | 'inspector' | 'xml';

/** An assignment of the course, which a prediction comes before. In its sentences, `backticks` mark code. */
export interface Lesson extends Assignment {
  introduction: string;
  prediction: {
    question: string;
    options: Statement[];
    answer: number;
    result: string;
    /** The panes that stand beside Flow until the question is answered. */
    panes: Pane[];
    /** The route of this event, counted from 0, is played once the question is answered. */
    event?: number;
  };
  goals: LessonGoal[];
  solution: string;
  subject: Subject;
}

/** Claims that each text of `shown` appears once, and that no text of `hidden` appears. */
export function shows(outlet: Outlet, shown: string[], hidden: string[] = []): Claim {
  const times = [...shown.map((text) => [text, 1] as const), ...hidden.map((text) => [text, 0] as const)];
  return { in: outlet, times: Object.fromEntries(times) };
}

export const hides = (outlet: Outlet, ...hidden: string[]): Claim => shows(outlet, [], hidden);

/** These levels of `ILog` are at least as high as `lowest`. */
export const atLeast = (lowest: string): string[] => COMMON_LEVELS.slice(COMMON_LEVELS.indexOf(lowest));

/** The assignment's steps, for the text on screen. */
export function stepsFor({ start, steps }: Assignment, text: string): Step[] {
  return steps.map((step) => ('reload' in step && step.reload === start ? { reload: text } : step));
}
