import path from 'node:path';
import { readTransforms, type ConfigOptions } from '../config-options';
import { askTask } from '../delegate';
import { readInput, type Input } from '../input';
import { InputError } from '../outcome';
import { pathOnDisk } from '../paths';
import type { ProgressLine } from '../progress-line';
import { recoverFile } from '../server/shared-file';
import type { Checked, CheckFile, CheckSettings, FileResult } from './check-task';
import { findConfigs } from './find-configs';
import { addForeignProblems } from './foreign-problems';
import type { ForeignProblem } from './problems';
import type { FileReport, Report } from './report';
import { saveRepair } from './save-repair';
import { describeSkipped } from './skipped';
import type { Surrounded } from './surround-configs';

/** Checks all files in one thread. When a file stalls that thread, the files before and after it get a new one. */
async function resultsOf(
  files: CheckFile[],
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
async function saveAndReport(input: Input, { problems, repair }: Checked, failures: string[]): Promise<FileReport> {
  const isSaved = repair && (await saveRepair(input, repair.bytes, failures));
  return { file: input.name, problems: isSaved ? repair.problems : problems, fixed: isSaved ? repair.fixed : [] };
}

/** A fix must not start from half a file. If the recovery fails, saving the fix says why. */
async function recovered(config: Input): Promise<Input> {
  return (await recoverFile(config.name).catch(() => false)) ? readInput(config.name) : config;
}

const onDisk = (root: string, problems: readonly ForeignProblem[]): ForeignProblem[] =>
  problems.map((problem) => ({ ...problem, file: pathOnDisk(root, problem.file) }));

/** The faults of the projects that no config has spoken for. */
async function problemsOfProjects({ files, projects }: Surrounded, results: FileResult[]): Promise<ForeignProblem[]> {
  const isJudged = (result?: FileResult): boolean =>
    result?.kind === 'checked' && !result.problems.some(({ code }) => code === 'malformed-xml');
  const judged = files.flatMap(({ around }, index) => {
    const project = around?.surroundings.project;
    return project && isJudged(results[index]) ? path.resolve(around.root, project.project) : [];
  });
  const left = projects.filter(({ root, project }) => !judged.includes(path.resolve(root, project.project)));
  if (left.length === 0) return [];
  const { projectProblems } = await import('./project-problems');
  return left.flatMap(({ root, project }) => onDisk(root, projectProblems(project)));
}

/** These mention log4net and are no configs, but they were read and not skipped. */
const READ_AS_PROJECT = /(proj|\.props|\.targets|(^|[\\/])(packages|app|web)\.config)$/i;

type Pass = Report & { notes: string[]; hasSurroundings: boolean };

async function onePass(
  places: string[],
  settings: CheckSettings,
  options: ConfigOptions,
  line: ProgressLine,
): Promise<Pass> {
  const search = await findConfigs(places, () => line.show('Searching'));
  const report: Report = { files: [], failures: search.failures };
  const configs = settings.fix ? await Promise.all(search.configs.map(recovered)) : search.configs;
  const transforms = await readTransforms(options.transform);
  const isAlone =
    search.folders.length === 0 &&
    transforms.length === 0 &&
    typeof options.project !== 'string' &&
    options.environment === undefined;
  const surrounded: Surrounded = isAlone
    ? { files: configs, projects: [], notes: [], failures: [] }
    : await (
        await import('./surround-configs')
      ).surroundConfigs(configs, search.folders, { ...options, transforms, target: settings.target }, line);

  const { files } = surrounded;
  report.failures.push(...surrounded.failures);
  const results = await resultsOf(files, settings, (done) => line.show('Checking', done / files.length));
  const foreign = await problemsOfProjects(surrounded, results);
  for (const [index, file] of files.entries()) {
    const result = results[index];
    if (result?.kind === 'failed') report.failures.push(`Cannot check ${file.name}. ${result.reason}`);
    if (result?.kind !== 'checked') continue;
    report.files.push(await saveAndReport(file, result, report.failures));
    foreign.push(...onDisk(file.around?.root ?? '.', result.foreign));
  }
  await addForeignProblems(report, foreign, settings, [...files, ...transforms]);
  const skipped = search.skipped.filter(
    ({ reason, place }) => !(reason === 'mention' && surrounded.projects.length > 0 && READ_AS_PROJECT.test(place)),
  );
  const empty = search.emptyPlaces.map((place) => `No config with a log4net section was found in ${place}.`);
  const hasSurroundings = files.some(
    ({ around }) => around?.surroundings.project ?? around?.surroundings.environments[0],
  );
  return { ...report, notes: [...surrounded.notes, ...describeSkipped(skipped), ...empty], hasSurroundings };
}

/** The repair of one file changes what the files around it mean, so those are checked again. */
const MOST_PASSES = 4;

/**
 * Checks files, folders and patterns, with their projects and environments. The `notes` say what was taken from a
 * project, what a search has skipped, and where it found nothing.
 */
export async function checkFiles(
  places: string[],
  settings: CheckSettings,
  options: ConfigOptions,
  line: ProgressLine,
): Promise<Report & { notes: string[] }> {
  const earlier: FileReport[] = [];
  for (let pass = 1; ; pass++) {
    const report = await onePass(places, { ...settings, fix: settings.fix && pass < MOST_PASSES }, options, line);
    const repaired = report.files.filter(({ fixed }) => fixed.length > 0);
    if (repaired.length > 0 && report.hasSurroundings) {
      earlier.push(...repaired);
      continue;
    }
    for (const { file, fixed } of earlier.toReversed()) {
      const entry = report.files.find((one) => one.file === file);
      if (entry) entry.fixed.unshift(...fixed);
      else report.files.push({ file, problems: [], fixed });
    }
    return report;
  }
}
