import { create } from 'zustand';
import type { Kind } from '../../../../learn/practice/stages';
import type { Round } from '../../../../views/queries/practice';
import { recall, remember } from '../../../ui/web-storage';

/** So many right answers in a row pass a stage. */
export const STREAK_TO_PASS = 3;
const REMEMBERED_ROUNDS = 100;

export interface PracticeProgress {
  /** The stage of the next round, from 1. */
  stage: number;
  /** The right answers in a row at that stage. */
  streak: number;
  passed: number[];
  played: number;
  right: number;
  /** The ids of the latest rounds that were marked. Such a round does not count again. */
  seen: string[];
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;
const countIn = (value: unknown): number => (isCount(value) ? value : 0);
const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function stored(kind: Kind): PracticeProgress {
  const found = Object(recall('localStorage', `practice.${kind}`)) as Record<string, unknown>;
  return {
    stage: countIn(found.stage) || 1,
    streak: countIn(found.streak),
    passed: listIn(found.passed).filter(isCount),
    played: countIn(found.played),
    right: countIn(found.right),
    seen: listIn(found.seen).filter((id) => typeof id === 'string'),
  };
}

/** Where the browser blocks storage, `isKept` turns false and progress lasts as long as the page. */
export const usePracticeProgress = create<Record<Kind, PracticeProgress> & { isKept: boolean }>(() => ({
  route: stored('route'),
  level: stored('level'),
  matrix: stored('matrix'),
  isKept: true,
}));

/** Counts the first result of a round, and moves on to the next stage when this one is passed. */
export function noteResult(
  { id, kind, stage, stages }: Pick<Round, 'id' | 'kind' | 'stage' | 'stages'>,
  isRight: boolean,
): void {
  const state = usePracticeProgress.getState();
  // Another tab may have played since this one read the storage.
  const latest = stored(kind);
  const before = latest.played > state[kind].played ? latest : state[kind];
  if (before.seen.includes(id)) return;
  const streak = isRight ? (before.stage === stage ? before.streak : 0) + 1 : 0;
  const isPassed = streak >= STREAK_TO_PASS;
  const movesOn = isPassed && stage < stages.length;
  const progress: PracticeProgress = {
    stage: movesOn ? stage + 1 : stage,
    streak: movesOn ? 0 : streak,
    passed: isPassed ? [...new Set([...before.passed, stage])] : before.passed,
    played: before.played + 1,
    right: before.right + Number(isRight),
    seen: [...before.seen, id].slice(-REMEMBERED_ROUNDS),
  };
  const isKept = remember('localStorage', `practice.${kind}`, JSON.stringify(progress));
  usePracticeProgress.setState({ [kind]: progress, isKept });
}
