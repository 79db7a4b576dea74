import type { HostSettings } from '../engine/scenario';
import type { Surroundings } from '../project/surroundings';
import { applyTransforms } from '../project/transforms/apply';
import { sourceOf } from '../project/transforms/origins';
import { listOf } from '../text/phrase';
import { rootOf } from '../xml/parse';
import { attributeOf, descendants } from '../xml/tree';
import { checkText } from './check';
import type { Diagnostic } from './diagnostic';
import { isSilencedElsewhere } from './project-check';
import { isGraver } from './severity';
import { traceDiagnostic, type EnvironmentResult } from './traced-result';

/** A result with its own diagnostics, whose ranges are in its text. */
interface Judged extends EnvironmentResult {
  diagnostics: Diagnostic[];
}

const quotedBy = ({ range }: Diagnostic, text: string): string => text.slice(range.start, range.end);

const placeOf = ({ code, range, elsewhere }: Diagnostic): string =>
  JSON.stringify(elsewhere ? [code, elsewhere.file, elsewhere.at] : [code, range.start]);

function hasAppender(text: string, spelling: string): boolean {
  const root = rootOf(text);
  const appenders = (root ? descendants(root) : []).filter(({ localName }) => localName === 'appender');
  const names = appenders.flatMap((appender) => attributeOf(appender, 'name')?.valueRange ?? []);
  return names.some(({ start, end }) => text.slice(start, end) === spelling);
}

/** Whether a transform uses what the base calls unused, or supplies what the base calls missing. */
function isSettledBy({ text, base, diagnostics }: Judged, diagnostic: Diagnostic): boolean {
  const { code } = diagnostic;
  const subject = quotedBy(diagnostic, base);
  const remains = diagnostics.some((one) => one.code === code && quotedBy(one, text) === subject);
  switch (code) {
    case 'unused-appender':
    case 'unknown-appender-ref':
      return !remains && hasAppender(text, subject);
    case 'needs-host-value':
    case 'unknown-connection-name':
      return !remains;
    case 'no-log4net-element':
      return !diagnostics.some((one) => one.code === code);
    default:
      return false;
  }
}

/** Whether a diagnostic of the base is about one of the transforms, or holds for their result too. */
function lastsIn({ environment, diagnostics, origins }: Judged, diagnostic: Diagnostic): boolean {
  if (environment.transforms.includes(diagnostic.elsewhere?.file ?? '')) return true;
  return diagnostics.some((found) => {
    const { transform, range } = sourceOf(origins, found.range);
    return (transform === undefined || !!found.elsewhere) && placeOf({ ...found, range }) === placeOf(diagnostic);
  });
}

/** The diagnostics of a result that the base does not have, at their places in the real files. */
function newIn(result: Judged, known: readonly Diagnostic[]): Diagnostic[] {
  return result.diagnostics.flatMap((found) => {
    const traced = traceDiagnostic(found, result);
    // An environment may well leave an appender out, and the one hint about its library then moves on to the next.
    if ((traced.code === 'unused-appender' || traced.code === 'foreign-type') && !traced.elsewhere) return [];
    const isCopyOf = (one: Diagnostic): boolean =>
      !!traced.elsewhere &&
      one.code === found.code &&
      one.message === found.message &&
      quotedBy(one, result.base) === quotedBy(found, result.text);
    const repeats = (one: Diagnostic): boolean =>
      !isGraver(traced.severity, one.severity) && (placeOf(one) === placeOf(traced) || isCopyOf(one));
    return known.some(repeats) ? [] : [traced];
  });
}

/**
 * Checks a config as it stands, and as each environment's transforms make it. A fault that only an environment has
 * names that environment, and is placed in the base or, through `elsewhere`, in the transform that wrote it. With
 * `resultsOnly`, a fault that the transforms remove is not reported.
 */
export function checkEnvironments(
  base: string,
  settings: HostSettings,
  fileName: string,
  surroundings: Surroundings,
  resultsOnly = false,
): Diagnostic[] {
  const own = checkText(base, settings, fileName, surroundings);
  if (surroundings.environments.length === 0 || surroundings.environment !== undefined || !rootOf(base)) return own;
  const results = surroundings.environments.flatMap((environment): Judged[] => {
    const transforms = environment.transforms.flatMap((file) => surroundings.texts[file] ?? []);
    if (transforms.length < environment.transforms.length) return [];
    const result = applyTransforms(base, transforms);
    const diagnostics = checkText(result.text, settings, fileName, { ...surroundings, environment: environment.name });
    return [{ ...result, environment, base, transforms, diagnostics }];
  });
  const kept = own.filter((diagnostic) => !results.some((result) => isSettledBy(result, diagnostic)));
  const known = resultsOnly ? kept.filter((diagnostic) => results.some((result) => lastsIn(result, diagnostic))) : kept;

  // A transform whose logging part fails has no result, and what is left of it would only repeat that fault.
  const failing = new Set(own.filter(({ severity }) => severity === 'error').map(({ elsewhere }) => elsewhere?.file));
  const added = new Map<string, { diagnostic: Diagnostic; names: string[] }>();
  for (const result of results) {
    const { name, transforms } = result.environment;
    if (result.outcome === 'unknown' || transforms.some((file) => failing.has(file))) continue;
    for (const diagnostic of newIn(result, known)) {
      if (isSilencedElsewhere(surroundings, diagnostic)) continue;
      const key = placeOf(diagnostic) + diagnostic.severity + diagnostic.message;
      added.set(key, { diagnostic, names: [...new Set([...(added.get(key)?.names ?? []), name])] });
    }
  }
  const named = Array.from(added.values(), ({ diagnostic, names }) => ({
    ...diagnostic,
    message: `In ${listOf(names)}: ${diagnostic.message}`,
  }));
  // A hint about an appender that the base does not use gives way to the same fault where the appender is used.
  const graver = new Set(named.map(placeOf));
  const rest = known.filter((one) => one.severity !== 'hint' || !graver.has(placeOf(one)));
  return [...rest, ...named].sort((a, b) => a.range.start - b.range.start);
}
