import type { Kind } from '../../../../learn/practice/stages';
import type { PuzzleEvent } from '../../../../learn/practice/tree';
import type { Round } from '../../../../views/queries/practice';
import { queries } from '../../../../worker/web-client';
import { changeText, onFileChange, setSteps, UTF_8, type DocumentState } from '../../../store/document';
import { editsDone } from '../../../store/edit';
import { enterFocus, leaveFocus, setConcealed, useFocus } from '../../../store/focus';
import { showError, showToast } from '../../../store/page';
import { playRoute } from '../../../store/route-player';
import { enterScratch, leaveScratch } from '../../../store/workspaces/session';
import { usePracticeProgress } from './progress';
import { PRACTICE_LINK, setOpenRound, usePractice } from './store';

export const practiceQueries = queries('practice');

const SEEDS = 1_000_000;

function showInAddress(round: Round | undefined): void {
  const { pathname, search, hash } = location;
  if (round) history.replaceState(null, '', PRACTICE_LINK + round.id);
  else if (hash.startsWith(PRACTICE_LINK)) history.replaceState(null, '', pathname + search);
}

/** Stops following the document of the open round. */
let stopFollowing: (() => void) | undefined;

/** Ends the round when any other document is opened, and keeps the config as it is while a question is open. */
function followDocument(round: Round, now: DocumentState, before: DocumentState): void {
  if (now.opened !== before.opened) {
    stopFollowing?.();
    setOpenRound(undefined);
    showInAddress(undefined);
    leaveFocus();
  } else if (useFocus.getState().isConcealed && now.text !== round.text) {
    changeText(round.text);
    showToast({ text: 'The question is about this config. You can edit it once you have answered.' });
  }
}

function enter(round: Round): void {
  stopFollowing?.();
  enterScratch({
    title: 'Practice',
    file: { name: 'log4net.config', text: round.text, encoding: UTF_8 },
    scenario: { version: 1, steps: [] },
  });
  enterFocus({ panes: [] });
  setConcealed(round.kind !== 'matrix', { levels: true });
  stopFollowing = onFileChange((now, before) => followDocument(round, now, before));
  setOpenRound(round);
  showInAddress(round);
}

async function open(loading: Promise<Round>): Promise<void> {
  try {
    const round = await loading;
    await editsDone();
    enter(round);
  } catch (error) {
    showInAddress(usePractice.getState().round);
    showError(error);
  }
}

/** Opens the round that a link names. `fragment` may be the address's whole hash, or what follows `#practice=`. */
export function openPractice(fragment: string): Promise<void> {
  return open(practiceQueries.round(fragment.replace(PRACTICE_LINK, '')));
}

/** Opens a new round, at the stage that the learner has reached unless another is given. */
export function startRound(kind: Kind, stage = usePracticeProgress.getState()[kind].stage): Promise<void> {
  return open(practiceQueries.newRound(kind, stage, Math.floor(Math.random() * SEEDS)));
}

/** Brings the user's own workspace back. It does nothing when no round is open. */
export function closePractice(): void {
  if (usePractice.getState().round) leaveScratch();
}

/** Ends the concealment, fires the event, and plays its route. */
export function showRoute(event: PuzzleEvent): void {
  setConcealed(false);
  setSteps([{ log: { ...event, message: 'Practice event' } }]);
  void playRoute(0);
}
