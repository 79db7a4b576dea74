import { LimitError } from '../config/limits';
import type { LoadedConfig } from '../config/model';
import { load } from '../engine/load';
import type { HostSettings } from '../engine/scenario';
import type { Surroundings } from '../project/surroundings';
import { encloses } from '../xml/range';
import { onePerLibrary } from './by-code/foreign-type';
import { tokenFindings } from './by-code/needs-host-value';
import { ALL_RULES, RULES } from './codes';
import { toDiagnostic, type Diagnostic } from './diagnostic';
import { namingFault, unreportedFaults } from './faults/known-faults';
import { RuleContext } from './framework/context';
import { appenderAt, appendersAround, elementTaggedAt } from './framework/places';
import { malformed } from './malformed';
import { checkNotices } from './notices';
import { checkSurroundings } from './project-check';
import { transformAttributeIn } from './shared/transform';
import { silencerOf } from './silence';
import { trialFailures } from './trial-run';
import { judgeAroundUnknowns } from './unknown-values';

/** Runs the `check` of every rule. */
function checkRules(context: RuleContext): Diagnostic[] {
  return ALL_RULES.flatMap((rule) => Array.from(rule.check?.(context) ?? [], (finding) => toDiagnostic(rule, finding)));
}

/** Keeps the diagnostics of an XDT transform that hold whatever its base file contains. */
function validInTransform({ configuration }: RuleContext, diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ code, range }) => {
    const { inTransform } = RULES[code];
    if (inTransform !== 'values') return inTransform === 'all';
    const attributes = elementTaggedAt(configuration.document, range)?.attributes ?? [];
    return attributes.some(({ valueRange }) => encloses(valueRange, range));
  });
}

/** A fault in an appender that log4net never builds does no harm, so it is only a hint. */
function softenIfUnused(context: RuleContext, diagnostic: Diagnostic): Diagnostic {
  // When log4net gives up early, an appender may be unused only because of that.
  if (context.configuration.abort || RULES[diagnostic.code].keepsSeverityWhenUnused) return diagnostic;
  const state = appenderAt(context, diagnostic.range)?.state;
  return state === 'unused' || state === 'shadowed' ? { ...diagnostic, severity: 'hint' } : diagnostic;
}

/** The names of the appenders that have an error which accounts for a failure in the trial run. */
function appendersWithErrors(context: RuleContext, diagnostics: Diagnostic[]): Set<string> {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const faulty = errors.flatMap(({ code, range }) =>
    appendersAround(context, range).filter(
      ({ element }) => !(RULES[code].leavesFailureUnexplained && encloses(element.startTag, range)),
    ),
  );
  return new Set(faulty.map(({ name }) => name));
}

/** Plays test events through the config, and reports the failures that no earlier error accounts for. */
function checkTrialRun(context: RuleContext, earlier: Diagnostic[]): Diagnostic[] {
  return trialFailures(context, appendersWithErrors(context, earlier)).flatMap((failure) =>
    ALL_RULES.flatMap((rule) => {
      const finding = rule.explainFailure?.(context, failure);
      return finding ? [toDiagnostic(rule, finding)] : [];
    }),
  );
}

const inTextOrder = (a: Diagnostic, b: Diagnostic): number => a.range.start - b.range.start;

function withoutDuplicates(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { code, range, message, elsewhere } = diagnostic;
    const place = elsewhere ? JSON.stringify([elsewhere.file, elsewhere.at]) : range.start;
    distinct.set(`${code} ${place} ${RULES[code].onePerPlace ? '' : message}`, diagnostic);
  }
  return [...distinct.values()];
}

/** Runs the rules and the trial run on one reading of a config, whose every value they may take as a fact. */
function judge(context: RuleContext): Diagnostic[] {
  const isTransform = transformAttributeIn(context) !== undefined;
  const found = [...checkNotices(context), ...checkRules(context)];
  const valid = isTransform ? validInTransform(context, found) : found;
  const diagnostics = valid.map((diagnostic) => softenIfUnused(context, diagnostic));
  // A transform is only a fragment, so running it would show nothing about the real config.
  if (isTransform) return diagnostics;
  diagnostics.push(...checkTrialRun(context, diagnostics).map((diagnostic) => softenIfUnused(context, diagnostic)));
  const faults = unreportedFaults(context, diagnostics).map((finding) => toDiagnostic(RULES['release-fault'], finding));
  return [
    ...diagnostics.map((diagnostic) => namingFault(context, diagnostic)),
    ...faults.map((diagnostic) => softenIfUnused(context, diagnostic)),
  ];
}

/** Every diagnostic of a config, in the order of the text. `fileName` tells an App.config from a file read directly. */
export function diagnose(
  { text, configuration, host }: LoadedConfig,
  fileName?: string,
  surroundings?: Surroundings,
): Diagnostic[] {
  // The rules judge what log4net does with an event that reaches it. The provider's own rules read the surroundings.
  const context = new RuleContext(text, configuration, { ...host, provider: undefined }, fileName, surroundings);
  const tokens = transformAttributeIn(context) ? [] : tokenFindings(context);
  const found = [
    ...judgeAroundUnknowns(context, judge),
    ...checkSurroundings(context),
    ...tokens.map((finding) => toDiagnostic(RULES['needs-host-value'], finding)),
  ];
  const isSilenced = silencerOf(configuration.document);
  const shown = withoutDuplicates(found)
    .filter((diagnostic) => !isSilenced(diagnostic))
    .sort(inTextOrder);
  const isForeign = ({ code }: Diagnostic): boolean => code === 'foreign-type';
  return [...onePerLibrary(context, shown.filter(isForeign)), ...shown.filter((one) => !isForeign(one))].sort(
    inTextOrder,
  );
}

/** Like `diagnose`, for a text that may not be well formed. Throws a LimitError when the config is too large. */
export function checkText(
  text: string,
  settings?: HostSettings,
  fileName?: string,
  surroundings?: Surroundings,
): Diagnostic[] {
  const loaded = load(text, settings);
  if (loaded.ok) return diagnose(loaded.config, fileName, surroundings);
  if (loaded.error.cause === 'limit') throw new LimitError(loaded.error.message);
  return [malformed(text, loaded.error)];
}
