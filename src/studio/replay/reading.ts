import type { Choice } from '../../analysis/replay/model';
import type * as ReplayFeature from '../../views/queries/replay';
import { connect, queries } from '../../worker/web-client';
import { useDocument } from '../state/document';
import { latestOnly } from '../state/latest-only';
import { useScenario } from '../state/scenario';
import { messageOf } from '../state/toast';
import { showLoggers } from '../state/view';
import { useReplay } from './store';

/** The bulkiest loggers that the tree gets. The list in the tab has all. */
export const LOGGERS_IN_TREE = 150;
const PROGRESS_EVERY = 100;

const engine = queries('replay');

let stopReading: (() => void) | undefined;

const presentConfig = (): ReplayFeature.ConfigText => ({
  text: useDocument.getState().text,
  settings: useScenario.getState().host,
});

const refreshSavings = latestOnly(async () => {
  const { log, writer } = useReplay.getState();
  if (!log) return;
  try {
    const savings = await engine.savings(log.kinds, writer, log.config, presentConfig());
    if (!savings || useReplay.getState().log !== log) return;
    useReplay.setState({ savings });
    showLoggers(savings.ranked.slice(0, LOGGERS_IN_TREE).map(({ name }) => name));
  } catch (error) {
    useReplay.setState({ failure: messageOf(error) });
  }
});

/** The log that was read before stays. */
export function cancelReading(): void {
  stopReading?.();
  stopReading = undefined;
  useReplay.setState({ reading: undefined, waiting: undefined });
}

/** Reads in a worker of its own, so that the page stays live and ending that worker cancels. */
export async function readLog(file: File, choice: Choice = {}): Promise<void> {
  cancelReading();
  const { api, ready, terminate } = connect(() => undefined);
  const reader = queries('replay', (request) => ready.then(() => request(api)));
  const showProgress = latestOnly(async () => {
    const bytes = await reader.progress().catch(() => 0);
    if (stopReading === stop) useReplay.setState({ reading: { file, bytes } });
  });
  const timer = setInterval(showProgress, PROGRESS_EVERY);
  const stop = (stopReading = (): void => {
    clearInterval(timer);
    terminate();
  });
  useReplay.setState({ reading: { file, bytes: 0 }, failure: undefined });
  const config = presentConfig();
  const outcome = await reader.read(file, config, choice).then(
    (read) =>
      read
        ? { log: { ...read, file, choice, config }, writer: read.appender, savings: undefined }
        : { waiting: { file, choice } },
    (error: unknown) => ({ failure: `${file.name} could not be read. ${messageOf(error)}` }),
  );
  if (stopReading !== stop) return;
  cancelReading();
  useReplay.setState(outcome);
  await refreshSavings();
}

export function setWriter(writer: string | undefined): void {
  useReplay.setState({ writer });
  void refreshSavings();
}

export function removeLog(): void {
  cancelReading();
  useReplay.setState({}, true);
  showLoggers([]);
}

useDocument.subscribe((now, before) => {
  const { log, reading, waiting } = useReplay.getState();
  const file = reading?.file ?? waiting?.file ?? log?.file;
  // Another config has other layouts.
  if (now.opened !== before.opened && file) void readLog(file);
  else if (now.text === before.text) return;
  else if (waiting) void readLog(waiting.file, waiting.choice);
  else void refreshSavings();
});
useScenario.subscribe((now, before) => now.host !== before.host && void refreshSavings());
