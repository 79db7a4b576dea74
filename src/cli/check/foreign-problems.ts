import path from 'node:path';
import type { Found } from '../../api/results/check';
import { decodeFile, encodeFile, isGraver, type Range } from '../..';
import { readInput } from '../input';
import { messageOf } from '../outcome';
import type { CheckFile, CheckSettings } from './check-task';
import { problemsOf, type ForeignProblem } from './problems';
import type { FileReport, Problem, Report } from './report';
import { oneRound } from './safe-fixes';
import { saveRepair } from './save-repair';

const DIRECTIVE = /log4net-studio-ignore(-file)?\s(.*)/;

/** A text as its lines, for places that are known only by line and column. */
class Lines {
  private readonly lines: RegExpExecArray[];
  private readonly directives: { index: number; isForFile: boolean; codes: string[] }[];

  constructor(text: string) {
    this.lines = [...text.matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g)];
    this.directives = this.lines.flatMap(([line], index) => {
      const [, file, codes] = DIRECTIVE.exec(line) ?? [];
      return codes ? { index, isForFile: !!file, codes: codes.split(/[\s,:;]+|-->|\*\//) } : [];
    });
  }

  /** From the place to the end of its line. */
  rangeAt(line: number, column: number): Range {
    const { index = 0, 0: text = '' } = this.lines[line - 1] ?? {};
    const end = index + text.trimEnd().length;
    return { start: Math.min(index + column - 1, end), end };
  }

  /** A comment in any language silences its own line and the next, or the whole file. */
  silences(code: string, line: number): boolean {
    return this.directives.some(
      ({ index, isForFile, codes }) => codes.includes(code) && (isForFile || index === line - 1 || index === line - 2),
    );
  }
}

function placedIn(text: string, problems: readonly ForeignProblem[]): Found[] {
  const lines = new Lines(text);
  return problems
    .filter(({ code, at }) => !('line' in at && lines.silences(code, at.line)))
    .map(({ at, fixes, ...problem }) => ({
      ...problem,
      range: 'line' in at ? lines.rangeAt(at.line, at.column) : at,
      fixes: fixes.map((fix) => ({ ...fix, edits: () => fix.edits })),
    }));
}

/**
 * Several configs, and the file's own check, may find the same fault, and the gravest verdict stays. A transform's own
 * check may give it another code than the check of its result does.
 */
function addProblems(entry: FileReport, problems: readonly Problem[], isTransform: boolean): void {
  const isSame = (a: Problem, b: Problem): boolean =>
    (isTransform || a.code === b.code) && a.span.line === b.span.line && a.span.column === b.span.column;
  const kept = entry.problems.filter(
    (own) => !problems.some((one) => isSame(own, one) && isGraver(one.severity, own.severity)),
  );
  const others = problems.filter((problem) => !kept.some((own) => isSame(own, problem)));
  const distinct = new Map(others.map((problem) => [JSON.stringify([problem.span, problem.message]), problem]));
  entry.problems = [...kept, ...distinct.values()].sort(
    (a, b) => a.span.line - b.span.line || a.span.column - b.span.column,
  );
}

async function reportIn(
  input: CheckFile,
  problems: ForeignProblem[],
  settings: CheckSettings,
  report: Report,
): Promise<void> {
  const known = report.files.find(({ file }) => path.resolve(file) === path.resolve(input.name));
  // The places are those of the text before its repair. The next pass finds them anew.
  if (known && known.fixed.length > 0) return;
  const entry = known ?? { file: input.name, problems: [], fixed: [] };
  const { text, encoding } = decodeFile(input.bytes);
  const found = placedIn(text, problems);
  const repair = settings.fix ? oneRound(text, found) : undefined;
  const isRepaired =
    repair && repair.text !== text && (await saveRepair(input, encodeFile(repair.text, encoding), report.failures));
  if (isRepaired) entry.fixed = repair.fixed;
  else addProblems(entry, problemsOf(text, found, settings.allFixes), input.hasBase === true);
  if (!known && found.length > 0) report.files.push(entry);
}

/** Adds problems to the report under their own files, whose paths are those on the disk. `known` are read already. */
export async function addForeignProblems(
  report: Report,
  problems: readonly ForeignProblem[],
  settings: CheckSettings,
  known: readonly CheckFile[],
): Promise<void> {
  for (const file of new Set(problems.map((problem) => problem.file))) {
    const input =
      known.find(({ name }) => path.resolve(name) === path.resolve(file)) ??
      (await readInput(file).catch((error: unknown) => void report.failures.push(messageOf(error))));
    if (input)
      await reportIn(
        input,
        problems.filter((problem) => problem.file === file),
        settings,
        report,
      );
  }
}
