import type { Progress } from '../../worker/node-thread';
import {
  check,
  decodeFile,
  encodeFile,
  LimitError,
  malformed,
  positionsIn,
  SIZE_ADVICE,
  stallAdvice,
  tryLoad,
  type DecodedFile,
  type Diagnostic,
  type Range,
  type Target,
} from '../..';
import type { Input } from '../input';
import { messageOf } from '../outcome';
import { excerptOf } from './excerpt';
import type { AppliedFix, Problem, Span } from './report';
import { applySafeFixes } from './safe-fixes';

export interface CheckSettings {
  target: Partial<Target>;
  fix: boolean;
  /** Edits are costly to work out, and only JSON and SARIF print those of every fix. */
  allFixes: boolean;
}

export interface CheckInput extends CheckSettings {
  files: Input[];
  /** Shared memory that holds the index of the file in hand, so that a stall can be traced to that file. */
  current: Int32Array;
}

export interface Checked {
  kind: 'checked';
  problems: Problem[];
  repair?: { bytes: Uint8Array; fixed: AppliedFix[]; problems: Problem[] };
}

export type FileResult = Checked | { kind: 'failed'; reason: string };

type Fix = Diagnostic['fixes'][number];

const PATIENCE_SECONDS = 10;
const SECONDS_PER_MEGABYTE = 20;

function problemsOf(text: string, diagnostics: Diagnostic[], allFixes: boolean): Problem[] {
  const positionOf = positionsIn(text);
  function spanOf({ start, end }: Range): Span {
    const last = positionOf(end);
    return { ...positionOf(start), endLine: last.line, endColumn: last.column };
  }
  return diagnostics.map(({ code, severity, message, range, fixes }) => ({
    code,
    severity,
    message,
    span: spanOf(range),
    excerpt: excerptOf(text, range),
    fixes: fixes
      .filter(({ safe }) => allFixes || safe)
      .map((fix) => ({
        title: fix.title,
        safe: fix.safe === true,
        edits: fix.edits().map((edit) => ({ ...edit, span: spanOf(edit) })),
      }))
      .filter(({ edits }) => edits.length > 0),
  }));
}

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

function watchFile(text: string, size: number, { target }: CheckSettings, progress: Progress): void {
  const seconds = PATIENCE_SECONDS + Math.floor((SECONDS_PER_MEGABYTE * size) / 2 ** 20);
  const watch = (advice: string): void =>
    progress.watch(seconds * 1000, `It made no progress for ${seconds} seconds. ${advice}`);
  watch(SIZE_ADVICE);
  // Finding the lines means reading the config once more, which most files can be spared.
  const config = /regexToMatch/i.test(text) ? tryLoad(text, target) : undefined;
  if (config) watch(stallAdvice(config));
}

function checkFile({ name, bytes }: Input, settings: CheckSettings, progress: Progress): FileResult {
  const checkText = withBeats((text) => check(text, settings.target, name), progress);
  const problemsIn = ({ text, problem }: DecodedFile): Problem[] =>
    problemsOf(text, problem ? [malformed(text, problem)] : checkText(text), settings.allFixes);

  const file = decodeFile(bytes);
  watchFile(file.text, bytes.length, settings, progress);
  const problems = problemsIn(file);
  const isFixable = problems.some(({ fixes }) => fixes.some(({ safe }) => safe));
  if (!settings.fix || !isFixable) return { kind: 'checked', problems };

  const { text, fixed } = applySafeFixes(file.text, checkText);
  if (text === file.text) return { kind: 'checked', problems };
  const repaired = encodeFile(text, file.encoding);
  return { kind: 'checked', problems, repair: { bytes: repaired, fixed, problems: problemsIn(decodeFile(repaired)) } };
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
