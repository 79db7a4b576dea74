import { SIZE_ADVICE } from '../../analysis/run/stall';
import type { Target } from '../../catalog/target';
import { LimitError } from '../../config/limits';
import { checkText } from '../../rules/check';
import type { Diagnostic } from '../../rules/diagnostic';
import { malformed } from '../../rules/malformed';
import { causeOfStall } from '../../views/queries/run-trouble';
import type { Progress } from '../../worker/node-thread';
import { decodeFile, encodeFile, type DecodedFile } from '../../xml/file-encoding';
import { parseXml } from '../../xml/parse';
import { positionsIn, type Range } from '../../xml/range';
import { descendants } from '../../xml/tree';
import { excerptOf } from '../check/excerpt';
import type { Candidate } from '../check/find-configs';
import type { AppliedFix, Problem, Span } from '../check/report';
import { applySafeFixes } from '../check/safe-fixes';
import { messageOf } from '../outcome';

export interface CheckSettings {
  target: Partial<Target>;
  fix: boolean;
  /** Edits are costly to work out, and only JSON and SARIF print those of every fix. */
  allFixes: boolean;
}

export interface CheckInput extends CheckSettings {
  files: Candidate[];
  /** Shared memory that holds the index of the file in hand, so that a stall can be laid at its door. */
  current: Int32Array;
}

export interface Checked {
  kind: 'checked';
  problems: Problem[];
  repair?: { bytes: Uint8Array; fixed: AppliedFix[]; problems: Problem[] };
}

export type FileResult = Checked | { kind: 'no-config' } | { kind: 'failed'; reason: string };

const PATIENCE_SECONDS = 10;
const SECONDS_PER_MEGABYTE = 20;
/** API documentation and project files may quote a config, or name a property so. */
const NOT_CONFIGS = ['doc', 'Project'];

/** XML that is not well formed gets the benefit of the doubt. */
function isConfig(text: string): boolean {
  const parsed = parseXml(text);
  if (!parsed.ok) return /^\s*<|<(log4net|configuration)\b/i.test(text);
  const { root } = parsed.document;
  return !NOT_CONFIGS.includes(root.name) && [root, ...descendants(root)].some(({ name }) => /^log4net$/i.test(name));
}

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

/** The check and the edits of each fix, with a beat for each. */
function beating(check: (text: string) => Diagnostic[], progress: Progress): typeof check {
  return (text) => {
    progress.beat();
    return check(text).map((diagnostic) => ({
      ...diagnostic,
      fixes: diagnostic.fixes.map((fix) => ({ ...fix, edits: () => (progress.beat(), fix.edits()) })),
    }));
  };
}

function watchFile(text: string, size: number, { target }: CheckSettings, progress: Progress): void {
  const seconds = PATIENCE_SECONDS + Math.floor((SECONDS_PER_MEGABYTE * size) / 2 ** 20);
  const watch = (advice: string): void =>
    progress.watch(seconds * 1000, `It made no progress for ${seconds} seconds. ${advice}`);
  watch(SIZE_ADVICE);
  // Finding the lines means reading the config once more, which most files can be spared.
  if (/regexToMatch/i.test(text)) watch(causeOfStall(text, target) || SIZE_ADVICE);
}

function checkFile({ name, bytes, isFound }: Candidate, settings: CheckSettings, progress: Progress): FileResult {
  const check = beating((text) => checkText(text, settings.target, name), progress);
  const problemsIn = ({ text, problem }: DecodedFile): Problem[] =>
    problemsOf(text, problem ? [malformed(text, problem)] : check(text), settings.allFixes);

  const file = decodeFile(bytes);
  watchFile(file.text, bytes.length, settings, progress);
  if (isFound && !isConfig(file.text)) return { kind: 'no-config' };
  const problems = problemsIn(file);
  const isFixable = problems.some(({ fixes }) => fixes.some(({ safe }) => safe));
  if (!settings.fix || !isFixable) return { kind: 'checked', problems };

  const { text, fixed } = applySafeFixes(file.text, check);
  if (text === file.text) return { kind: 'checked', problems };
  const repaired = encodeFile(text, file.encoding);
  return { kind: 'checked', problems, repair: { bytes: repaired, fixed, problems: problemsIn(decodeFile(repaired)) } };
}

/** One verdict for each file, whatever becomes of the others. */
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
