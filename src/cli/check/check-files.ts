import { askTask } from '../delegate';
import { readInput, type Input } from '../input';
import { causeOf, InputError } from '../outcome';
import type { ProgressLine } from '../progress-line';
import { openSharedFile, recoverFile, versionOf } from '../server/shared-file';
import type { Checked, CheckSettings, FileResult } from './check-task';
import { findConfigs } from './find-configs';
import type { FileReport, Report } from './report';
import { describeSkipped } from './skipped';

/** Checks all files in one thread. When a file stalls that thread, the files before and after it get a new one. */
async function resultsOf(
  files: Input[],
  settings: CheckSettings,
  onFilesDone: (done: number) => void,
): Promise<FileResult[]> {
  if (files.length === 0) return [];
  const current = new Int32Array(new SharedArrayBuffer(4));
  try {
    const onProgress = (): void => onFilesDone(Atomics.load(current, 0));
    const answer = await askTask('check', { ...settings, files, current }, { onProgress });
    if (!Array.isArray(answer)) throw new InputError(answer.complaint);
    return answer;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const stalled = Atomics.load(current, 0);
    return [
      ...(await resultsOf(files.slice(0, stalled), settings, () => onFilesDone(stalled))),
      { kind: 'failed', reason: error.message },
      ...(await resultsOf(files.slice(stalled + 1), settings, (done) => onFilesDone(stalled + 1 + done))),
    ];
  }
}

/** Saves the repair, if there is one. The report is of the file as it then is on the disk. */
async function saveAndReport(
  { name, bytes }: Input,
  { problems, repair }: Checked,
  failures: string[],
): Promise<FileReport> {
  if (repair) {
    try {
      const file = await openSharedFile(name);
      // Through a hard link, the same fix may already have been made under another name.
      const isSaved =
        (await file.save(repair.bytes, versionOf(bytes))) !== undefined ||
        (await file.read()).version === versionOf(repair.bytes);
      if (isSaved) return { file: name, problems: repair.problems, fixed: repair.fixed };
      failures.push(`Cannot fix ${name}: it changed while it was being checked.`);
    } catch (error) {
      failures.push(`Cannot fix ${name}: ${causeOf(error).replace(/\.$/, '')}.`);
    }
  }
  return { file: name, problems, fixed: [] };
}

/** A fix must not start from half a file. If the recovery fails, saving the fix says why. */
async function recovered(config: Input): Promise<Input> {
  return (await recoverFile(config.name).catch(() => false)) ? readInput(config.name) : config;
}

/** Checks files, folders and patterns. The `notes` say what a search has skipped, and where it found nothing. */
export async function checkFiles(
  places: string[],
  settings: CheckSettings,
  line: ProgressLine,
): Promise<Report & { notes: string[] }> {
  const search = await findConfigs(places, () => line.show('Searching'));
  const { failures } = search;
  const configs = settings.fix ? await Promise.all(search.configs.map(recovered)) : search.configs;
  const results = await resultsOf(configs, settings, (done) => line.show('Checking', done / configs.length));
  const files: FileReport[] = [];
  for (const [index, config] of configs.entries()) {
    const result = results[index];
    if (result?.kind === 'failed') failures.push(`Cannot check ${config.name}. ${result.reason}`);
    if (result?.kind === 'checked') files.push(await saveAndReport(config, result, failures));
  }
  const empty = search.emptyPlaces.map((place) => `No config with a log4net section was found in ${place}.`);
  return { files, failures, notes: [...describeSkipped(search.skipped), ...empty] };
}
