import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { DiagnosticSeverity } from 'vscode-languageserver';
import type * as Lsp from 'vscode-languageserver';
import {
  check,
  checkEnvironments,
  language,
  silencingFixes,
  SIZE_ADVICE,
  stallAdvice,
  tryLoad,
  type Diagnostic,
  type Severity,
} from '../..';
import type { Job } from '../model';
import { meet, Places } from '../places';
import { locationOf, uriIn } from '../uris';
import { hostSettingsOf } from './source';

export interface QuickFix {
  title: string;
  isPreferred: boolean;
  diagnostics: Lsp.Diagnostic[];
  edits: Lsp.TextEdit[];
}

/** A diagnostic, and what the editor shows of it. */
interface Marked {
  found: Diagnostic;
  shown: Lsp.Diagnostic;
}

// Editors leave the protocol's hints out of their lists of problems.
const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Information,
};

/** Edits are costly to work out, and an editor may ask about the whole file. */
const MOST_FIXED = 20;

/** A transform has the faults of its own values, and those that it brings into the result. */
function diagnose(job: Job, text: string): Diagnostic[] {
  const { fileName, project } = job;
  const host = hostSettingsOf(job);
  if (!project) return check(text, host, fileName);
  const { base, surroundings } = project;
  if (base === undefined) return checkEnvironments(text, host, fileName, surroundings);
  const ofResults = checkEnvironments(base, host, path.basename(surroundings.config), surroundings).flatMap(
    ({ elsewhere, ...found }): Diagnostic | [] =>
      elsewhere?.file === project.path && 'start' in elsewhere.at
        ? { ...found, range: elsewhere.at, fixes: elsewhere.fixes ?? [] }
        : [],
  );
  const own = check(text, host, fileName).filter(
    ({ code, range }) => code !== 'transform-fragment' && !ofResults.some((one) => one.range.start === range.start),
  );
  return [...own, ...ofResults].sort((a, b) => a.range.start - b.range.start);
}

function locationElsewhere({ project }: Job, { elsewhere }: Diagnostic): Lsp.Location | undefined {
  if (!project || !elsewhere) return undefined;
  const { file, at } = elsewhere;
  if ('line' in at) return locationOf(project.root, { file, ...at });
  return { uri: uriIn(project.root, file), range: new Places(project.surroundings.texts[file] ?? '').rangeOf(at) };
}

/** Only the section is marked. A fault that lies outside it and harms the logging is shown at its tag, with a link. */
function mark(job: Job, places: Places): Marked[] {
  const sections = language.sectionsOf(places.text);
  return diagnose(job, places.text).map((found) => {
    const { code, severity, message, range, elsewhere } = found;
    const tag = language.isOutside(sections, range.start) ? sections[0]?.nameRange : undefined;
    const location = locationElsewhere(job, found) ?? (tag && { uri: job.uri, range: places.rangeOf(range) });
    // Many editors show the link only on request.
    const place = location && `${elsewhere?.file ?? job.fileName}:${location.range.start.line + 1}`;
    const shown: Lsp.Diagnostic = {
      range: places.rangeOf(tag ?? range),
      severity: SEVERITIES[severity],
      code,
      source: 'log4net-studio',
      message: place ? `${place}: ${message}` : message,
      relatedInformation: location && [{ location, message: 'The cause is here.' }],
    };
    return { found, shown };
  });
}

let last: { job: Job; places: Places; marked: Marked[] } | undefined;

/** Remembers the last check, since the editor then asks for its fixes. */
function checked(job: Job): NonNullable<typeof last> {
  if (last && isDeepStrictEqual(last.job, job)) return last;
  const places = new Places(job.text);
  last = { job, places, marked: mark(job, places) };
  return last;
}

export function diagnostics(job: Job): Lsp.Diagnostic[] {
  return checked(job).marked.map(({ shown }) => shown);
}

export function quickFixes(job: Job, range: Lsp.Range): QuickFix[] {
  const { places, marked } = checked(job);
  const met = marked.filter(({ shown }) => meet(shown.range, range)).slice(0, MOST_FIXED);
  const offers = [
    ...met.map(({ found, shown }) => ({ shown, fixes: found.fixes })),
    ...met.map(({ found, shown }) => ({ shown, fixes: silencingFixes(places.text, found) })),
  ];
  return offers
    .flatMap(({ shown, fixes }) =>
      fixes.map((fix) => {
        const edits = places.editsOf(fix.edits());
        return { title: fix.title, isPreferred: fix.safe === true, diagnostics: [shown], edits };
      }),
    )
    .filter(({ edits }) => edits.length > 0);
}

/** Where to say that a check has failed, and where to look for the cause if it has stalled. */
export function aboutFailure(job: Job, isStalled: boolean): { range: Lsp.Range; advice: string } {
  const places = new Places(job.text);
  const range = places.rangeOf(language.sectionsOf(places.text)[0]?.nameRange ?? { start: 0, end: 0 });
  if (!isStalled) return { range, advice: '' };
  const config = /regexToMatch/i.test(places.text) ? tryLoad(places.text, hostSettingsOf(job)) : undefined;
  return { range, advice: config ? stallAdvice(config) : SIZE_ADVICE };
}
