import type { Environment } from '../project/model';
import type { Transformed } from '../project/transforms/model';
import { editsInSource, sourceOf } from '../project/transforms/origins';
import { rootOf } from '../xml/parse';
import { encloses, positionsIn, type Range } from '../xml/range';
import { descendants } from '../xml/tree';
import type { Diagnostic } from './diagnostic';
import type { Fix } from './framework/fix';

/** What an environment's transforms make of a config, with the texts that it was made from. */
export interface EnvironmentResult extends Transformed {
  environment: Environment;
  base: string;
  transforms: string[];
}

const textAt = ({ base, transforms }: EnvironmentResult, transform: number | undefined): string =>
  transform === undefined ? base : (transforms[transform] ?? '');

/** The same fix in one of the files, if all that it changes was copied from there. */
function tracedFix(fix: Fix, { origins }: EnvironmentResult, transform: number | undefined): Fix[] {
  const edits = editsInSource(origins, fix.edits(), transform) ?? [];
  // A change to the base reaches the other environments too, so it is never the one right answer.
  return edits.length > 0 ? [{ title: fix.title, safe: fix.safe && transform !== undefined, edits: () => edits }] : [];
}

/** Nobody has the result before them, so a line that a message names becomes the line of a real file. */
function withTracedLines(message: string, result: EnvironmentResult): string {
  const { config, transforms } = result.environment;
  return message.replace(/\b([Ll]ine) (\d+)\b/g, (whole, word: string, line: string) => {
    const found = [...result.text.matchAll(/^[ \t]*(?!(?<=\r)\n)/gm)][Number(line) - 1];
    if (!found) return whole;
    const start = found.index + found[0].length;
    const { transform, range } = sourceOf(result.origins, { start, end: start });
    const file = (transform === undefined ? config : transforms[transform])?.split('/').at(-1);
    return `${word} ${positionsIn(textAt(result, transform))(range.start).line} of ${file}`;
  });
}

/** The name of the innermost element around a range that stands in the base too. */
function nearestInBase({ text, origins }: EnvironmentResult, range: Range): Range {
  const root = rootOf(text);
  const around = (root ? descendants(root) : []).filter((element) => encloses(element.range, range));
  const sources = around.map(({ nameRange }) => sourceOf(origins, nameRange));
  return sources.findLast(({ transform }) => transform === undefined)?.range ?? { start: 0, end: 0 };
}

/** Moves a diagnostic of a result to the base or the transform that its place came from. */
export function traceDiagnostic(diagnostic: Diagnostic, result: EnvironmentResult): Diagnostic {
  const { transform, range } = sourceOf(result.origins, diagnostic.range);
  const message = withTracedLines(diagnostic.message, result);
  const fixes = diagnostic.fixes.flatMap((fix) => tracedFix(fix, result, transform));
  const file = transform === undefined ? undefined : result.environment.transforms[transform];
  if (file === undefined) return { ...diagnostic, message, range, fixes };
  const elsewhere = diagnostic.elsewhere ?? { file, at: range, fixes };
  return { ...diagnostic, message, range: nearestInBase(result, diagnostic.range), fixes: [], elsewhere };
}
