import path from 'node:path';
import { askTask } from '../delegate';
import { causeOf, InputError } from '../outcome';
import type { ProgressLine } from '../progress-line';
import { openSharedFile, versionOf } from '../server/shared-file';
import type { Checked, CheckSettings, FileResult } from '../tasks/check';
import { findConfigs, type Candidate } from './find-configs';
import type { FileReport, Report } from './report';

/** All files share one thread. When one of them stops it, those on either side get a new one. */
async function verdictsOn(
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
    const guilty = Atomics.load(current, 0);
    return [
      ...(await verdictsOn(files.slice(0, guilty), settings, () => onFilesDone(guilty))),
      { kind: 'failed', reason: error.message },
      ...(await verdictsOn(files.slice(guilty + 1), settings, (done) => onFilesDone(guilty + 1 + done))),
    ];
  }
}

/** Saves the repair, if there is one. The report is of the file as it then is on the disk. */
async function settle(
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

/** Checks files and folders. `barren` lists the folders that hold no config. */
export async function checkFiles(
  places: string[],
  settings: CheckSettings,
  line: ProgressLine,
): Promise<Report & { barren: string[] }> {
  const { candidates, folders, failures } = await findConfigs(places, () => line.show('Searching'));
  const verdicts = await verdictsOn(candidates, settings, (done) => line.show('Checking', done / candidates.length));
  const files: FileReport[] = [];
  for (const [index, candidate] of candidates.entries()) {
    const verdict = verdicts[index];
    if (verdict?.kind === 'failed') failures.push(`Cannot check ${candidate.name}. ${verdict.reason}`);
    if (verdict?.kind === 'checked') files.push(await settle(candidate, verdict, failures));
  }
  const configs = candidates.filter((_, index) => verdicts[index]?.kind !== 'no-config');
  return { files, failures, barren: folders.filter((folder) => !configs.some(({ name }) => isWithin(folder, name))) };
}
