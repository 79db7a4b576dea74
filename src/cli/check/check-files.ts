import path from 'node:path';
import { askTask } from '../delegate';
import { causeOf, InputError } from '../outcome';
import type { ProgressLine } from '../progress-line';
import { openSharedFile, versionOf } from '../server/shared-file';
import type { Checked, CheckSettings, FileResult } from './check-task';
import { findConfigs, type Candidate } from './find-configs';
import type { FileReport, Report } from './report';

/** Checks all files in one thread. When a file stalls that thread, the files before and after it get a new one. */
async function resultsOf(
  files: Candidate[],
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
  { name, bytes }: Candidate,
  { problems, repair }: Checked,
  failures: string[],
): Promise<FileReport> {
  if (repair) {
    try {
      const saved = await (await openSharedFile(name)).save(repair.bytes, versionOf(bytes));
      if (saved !== undefined) return { file: name, problems: repair.problems, fixed: repair.fixed };
      failures.push(`Cannot fix ${name}: it changed while it was being checked.`);
    } catch (error) {
      failures.push(`Cannot fix ${name}: ${causeOf(error).replace(/\.$/, '')}.`);
    }
  }
  return { file: name, problems, fixed: [] };
}

function isWithin(folder: string, file: string): boolean {
  return path.relative(folder, file).split(path.sep)[0] !== '..';
}

/** Checks files and folders. `emptyFolders` lists the folders that hold no config. */
export async function checkFiles(
  places: string[],
  settings: CheckSettings,
  line: ProgressLine,
): Promise<Report & { emptyFolders: string[] }> {
  const { candidates, folders, failures } = await findConfigs(places, () => line.show('Searching'));
  const results = await resultsOf(candidates, settings, (done) => line.show('Checking', done / candidates.length));
  const files: FileReport[] = [];
  for (const [index, candidate] of candidates.entries()) {
    const result = results[index];
    if (result?.kind === 'failed') failures.push(`Cannot check ${candidate.name}. ${result.reason}`);
    if (result?.kind === 'checked') files.push(await saveAndReport(candidate, result, failures));
  }
  const configs = candidates.filter((_, index) => results[index]?.kind !== 'no-config');
  return {
    files,
    failures,
    emptyFolders: folders.filter((folder) => !configs.some(({ name }) => isWithin(folder, name))),
  };
}
