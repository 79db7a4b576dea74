import type { Choice } from '../../../analysis/replay/model';
import type * as ReplayFeature from '../../../views/queries/replay';
import { connect, queries } from '../../../worker/web-client';
import { useDocument, type DocumentState } from '../../store/document';
import { latestOnly } from '../../store/latest-only';
import { onChange } from '../../store/on-change';
import {
  beginReading,
  endReading,
  forgetLog,
  setBytesRead,
  setLogWriter,
  setReplayFailure,
  setSavings,
  useReplay,
  type ReadingOutcome,
} from '../../store/replay';
import { currentScenario } from '../../store/scenario';
import { showLoggers } from '../../store/view';
import { messageOf } from '../../ui/message-of';
import { failureOf, shortfallOf, snapshotOf } from './snapshot';

/** Flow shows this many of the loggers that wrote most. The Replay pane lists them all. */
export const LOGGERS_IN_TREE = 150;
const PROGRESS_EVERY = 100;

const engine = queries('replay');

let stopReading: (() => void) | undefined;
/** The document is followed from the first reading until the log is removed. */
let stopFollowing: (() => void) | undefined;

const presentConfig = (): ReplayFeature.ConfigText => ({
  text: useDocument.getState().text,
  settings: currentScenario().host,
});

const refreshSavings = latestOnly(async () => {
  const { log, writer } = useReplay.getState();
  if (!log) return;
  try {
    const savings = await engine.savings(log.kinds, writer, log.config, presentConfig());
    if (!savings || useReplay.getState().log !== log) return;
    setSavings(savings);
    showLoggers(
      savings.ranked
        .filter(({ isCut }) => !isCut)
        .slice(0, LOGGERS_IN_TREE)
        .map(({ name }) => name),
    );
  } catch (error) {
    setReplayFailure(messageOf(error));
  }
});

/** Stops the reading that is under way. The log that was read before stays. */
export function cancelReading(): void {
  stopReading?.();
  stopReading = undefined;
  endReading();
}

/** Reads a log in a worker of its own, so that the page stays responsive and ending that worker cancels the reading. */
export async function readLog(file: File, choice: Choice = {}, handle?: FileSystemFileHandle): Promise<void> {
  cancelReading();
  const snapshot = snapshotOf(file, handle);
  const { api, ready, terminate } = connect(() => undefined);
  const reader = queries('replay', (request) => ready.then(() => request(api)));
  const showProgress = latestOnly(async () => {
    const bytes = await reader.progress().catch(() => 0);
    if (stopReading === stop) setBytesRead(file, bytes);
  });
  const timer = setInterval(showProgress, PROGRESS_EVERY);
  const stop = (): void => {
    clearInterval(timer);
    terminate();
  };
  stopReading = stop;
  beginReading(file);
  stopFollowing ??= onChange(useDocument, ['opened', 'text', 'scenario', 'project'], followDocument);
  const config = presentConfig();
  const outcome = await snapshot
    .then(async (copy): Promise<ReadingOutcome> => {
      const read = await reader.read(copy, config, choice);
      if (!read) return { waiting: { file: copy, choice } };
      const notes = [shortfallOf(copy) ?? [], read.notes].flat();
      return { log: { ...read, notes, file: copy, choice, config }, writer: read.appender, savings: undefined };
    })
    .catch(async (error: unknown) => ({ failure: await failureOf(file, error) }));
  if (stopReading !== stop) return;
  cancelReading();
  endReading(outcome);
  await refreshSavings();
}

export function setWriter(writer: string | undefined): void {
  setLogWriter(writer);
  void refreshSavings();
}

export function removeLog(): void {
  cancelReading();
  stopFollowing?.();
  stopFollowing = undefined;
  forgetLog();
  showLoggers([]);
}

function followDocument(now: DocumentState, before: DocumentState): void {
  const { log, reading, waiting } = useReplay.getState();
  const file = reading?.file ?? waiting?.file ?? log?.file;
  const isEdited = now.text !== before.text;
  // Another config has other layouts, so the log is read again.
  if (now.opened !== before.opened && file) void readLog(file);
  else if (isEdited && waiting) void readLog(waiting.file, waiting.choice);
  else if (isEdited || now.scenario.host !== before.scenario.host || now.project !== before.project)
    void refreshSavings();
}
