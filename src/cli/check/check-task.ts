import type { Progress } from '../../worker/node-thread';
import {
  check,
  checkEnvironments,
  decodeFile,
  encodeFile,
  LimitError,
  malformed,
  SIZE_ADVICE,
  stallAdvice,
  tryLoad,
  type DecodedFile,
  type Diagnostic,
  type HostSettings,
  type Target,
} from '../..';
import type { ConfigInput } from '../config-options';
import { messageOf } from '../outcome';
import { foreignProblemsOf, problemsOf, type ForeignProblem } from './problems';
import type { AppliedFix, Problem } from './report';
import { applySafeFixes } from './safe-fixes';

export interface CheckSettings {
  target: Partial<Target>;
  fix: boolean;
  /** Edits are costly to work out, and only JSON and SARIF print those of every fix. */
  allFixes: boolean;
}

export interface CheckFile extends Omit<ConfigInput, 'transforms'> {
  /** What the file's project settles. */
  host?: HostSettings;
  /** Only what the transforms make of the file counts. */
  isTransformed?: boolean;
  /** The file is a transform whose result is checked with its base. */
  hasBase?: boolean;
}

export interface CheckInput extends CheckSettings {
  files: CheckFile[];
  /** Shared memory that holds the index of the file in hand, so that a stall can be traced to that file. */
  current: Int32Array;
}

export interface Checked {
  kind: 'checked';
  problems: Problem[];
  foreign: ForeignProblem[];
  repair?: { bytes: Uint8Array; fixed: AppliedFix[]; problems: Problem[] };
}

export type FileResult = Checked | { kind: 'failed'; reason: string };

type Fix = Diagnostic['fixes'][number];

const PATIENCE_SECONDS = 10;
const SECONDS_PER_MEGABYTE = 20;

/** Wraps a check so that it, and working out the edits of each fix, shows the watchdog a sign of life. */
function withBeats(checkText: (text: string) => Diagnostic[], progress: Progress): typeof checkText {
  const beating = (fix: Fix): Fix => ({
    ...fix,
    edits() {
      progress.beat();
      return fix.edits();
    },
  });
  return (text) => {
    progress.beat();
    return checkText(text).map((diagnostic) => ({ ...diagnostic, fixes: diagnostic.fixes.map(beating) }));
  };
}

function watchFile(text: string, size: number, target: HostSettings, progress: Progress): void {
  const seconds = PATIENCE_SECONDS + Math.floor((SECONDS_PER_MEGABYTE * size) / 2 ** 20);
  const watch = (advice: string): void =>
    progress.watch(seconds * 1000, `It made no progress for ${seconds} seconds. ${advice}`);
  watch(SIZE_ADVICE);
  // Finding the lines means reading the config once more, which most files can be spared.
  const config = /regexToMatch/i.test(text) ? tryLoad(text, target) : undefined;
  if (config) watch(stallAdvice(config));
}

function checkFile(input: CheckFile, settings: CheckSettings, progress: Progress): FileResult {
  const { name, bytes, around, isTransformed, hasBase } = input;
  const host = { ...input.host, ...settings.target };
  const checkText = withBeats(
    (text) =>
      around ? checkEnvironments(text, host, name, around.surroundings, isTransformed) : check(text, host, name),
    progress,
  );
  const diagnose = ({ text, problem }: DecodedFile): Diagnostic[] =>
    problem ? [malformed(text, problem)] : checkText(text);
  const own = (diagnostics: Diagnostic[]): Diagnostic[] =>
    diagnostics
      .filter(({ code, elsewhere }) => !elsewhere && !(hasBase && code === 'transform-fragment'))
      .sort((a, b) => a.range.start - b.range.start);

  const file = decodeFile(bytes);
  // Each environment is a check of its own.
  watchFile(file.text, bytes.length * (1 + (around?.surroundings.environments.length ?? 0)), host, progress);
  const diagnostics = diagnose(file);
  const problems = problemsOf(file.text, own(diagnostics), settings.allFixes);
  const checked: Checked = { kind: 'checked', problems, foreign: foreignProblemsOf(diagnostics) };
  const isFixable = problems.some(({ fixes }) => fixes.some(({ safe }) => safe));
  if (!settings.fix || !isFixable) return checked;

  const { text, fixed } = applySafeFixes(file.text, (draft) => own(checkText(draft)));
  if (text === file.text) return checked;
  const repaired = encodeFile(text, file.encoding);
  const after = decodeFile(repaired);
  const remaining = problemsOf(after.text, own(diagnose(after)), settings.allFixes);
  return { ...checked, repair: { bytes: repaired, fixed, problems: remaining } };
}

/** Gives one result for each file, whatever becomes of the others. */
export function checkTask({ files, current, ...settings }: CheckInput, progress: Progress): FileResult[] {
  return files.map((file, index) => {
    Atomics.store(current, 0, index);
    try {
      return checkFile(file, settings, progress);
    } catch (error) {
      const blame = error instanceof LimitError ? '' : 'A fault in log4net-studio itself: ';
      return { kind: 'failed', reason: blame + messageOf(error) };
    }
  });
}
